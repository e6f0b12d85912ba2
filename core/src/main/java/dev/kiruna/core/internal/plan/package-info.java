/** The compiled layout, a sealed and immutable tree, and the cursor by which its leaves read a packet. */
@NullMarked
package dev.kiruna.core.internal.plan;

import org.jspecify.annotations.NullMarked;
