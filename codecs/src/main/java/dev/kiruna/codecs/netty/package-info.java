/** Netty handlers for TCP and UDP. They need {@code netty-codec} 4.1 or {@code netty-codec-base} 4.2, which Kiruna does not bring. */
@NullMarked
package dev.kiruna.codecs.netty;

import org.jspecify.annotations.NullMarked;
