/** Synchronisation and channel coding: markers, the randomiser and Reed-Solomon. */
@NullMarked
package dev.kiruna.codecs.internal.coding;

import org.jspecify.annotations.NullMarked;
