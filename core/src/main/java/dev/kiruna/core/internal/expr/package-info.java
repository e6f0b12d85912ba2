/** The syntax of the expression language of docs/expressions.md. */
@NullMarked
package dev.kiruna.core.internal.expr;

import org.jspecify.annotations.NullMarked;
