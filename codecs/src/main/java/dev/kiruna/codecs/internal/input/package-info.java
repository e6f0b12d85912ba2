/** Opens inputs: files, folders, gzip and hex text. */
@NullMarked
package dev.kiruna.codecs.internal.input;

import org.jspecify.annotations.NullMarked;
