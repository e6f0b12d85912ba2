/** How listeners are told. */
@NullMarked
package dev.kiruna.core.internal.event;

import org.jspecify.annotations.NullMarked;
