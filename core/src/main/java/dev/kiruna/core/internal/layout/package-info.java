/** Works out where the parameters of one packet lie. */
@NullMarked
package dev.kiruna.core.internal.layout;

import org.jspecify.annotations.NullMarked;
