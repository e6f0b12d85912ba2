/** The two HTML pages: the report of a pass, and the manual of a database. */
@NullMarked
package dev.kiruna.report.internal.html;

import org.jspecify.annotations.NullMarked;
