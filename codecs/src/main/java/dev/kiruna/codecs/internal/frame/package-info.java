/** The stages from a stream of coded frames to packets. */
@NullMarked
package dev.kiruna.codecs.internal.frame;

import org.jspecify.annotations.NullMarked;
