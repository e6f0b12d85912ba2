/** Takes the states and blocks of a database's products out of packets. */
@NullMarked
package dev.kiruna.core.internal.product;

import org.jspecify.annotations.NullMarked;
