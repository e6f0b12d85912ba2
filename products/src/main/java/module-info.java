/** Orbits, attitudes and files from packets. */
module dev.kiruna.products {
    requires transitive dev.kiruna.batch;

    exports dev.kiruna.products;
}
