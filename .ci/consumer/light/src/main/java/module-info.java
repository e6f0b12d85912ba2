module light {
    requires dev.kiruna.srdb;
}
