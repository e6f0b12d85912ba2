/** The framing engine behind the public readers. */
@NullMarked
package dev.kiruna.codecs.internal.stream;

import org.jspecify.annotations.NullMarked;
