/** Points in time, time scales and leap seconds. */
@NullMarked
package dev.kiruna.core.time;

import org.jspecify.annotations.NullMarked;
