/** What the operators, functions and names of an expression do. */
@NullMarked
package dev.kiruna.core.internal.eval;

import org.jspecify.annotations.NullMarked;
