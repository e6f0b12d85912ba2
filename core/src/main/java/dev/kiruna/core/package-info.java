/** Databases of packet definitions, and the views, batches and builders that read and write packets. */
@NullMarked
package dev.kiruna.core;

import org.jspecify.annotations.NullMarked;
