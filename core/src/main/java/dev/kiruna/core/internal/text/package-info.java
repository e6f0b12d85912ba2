/** Values as callers give them, and pieces of messages. */
@NullMarked
package dev.kiruna.core.internal.text;

import org.jspecify.annotations.NullMarked;
