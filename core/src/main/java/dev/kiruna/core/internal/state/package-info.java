/** What is kept from one packet to the next. */
@NullMarked
package dev.kiruna.core.internal.state;

import org.jspecify.annotations.NullMarked;
