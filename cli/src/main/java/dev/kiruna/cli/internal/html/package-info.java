/** Self-contained pages: the report of a pass, and the manual of a database. */
@NullMarked
package dev.kiruna.cli.internal.html;

import org.jspecify.annotations.NullMarked;
