/** The census of a file, the report of a pass, and the manual of a database. */
@NullMarked
package dev.kiruna.report;

import org.jspecify.annotations.NullMarked;
