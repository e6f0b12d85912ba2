/** Orbits, attitudes and files from packets, as a database declares them. */
@NullMarked
package dev.kiruna.products;

import org.jspecify.annotations.NullMarked;
