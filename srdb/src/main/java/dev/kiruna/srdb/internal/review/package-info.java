/** Looks over compiled databases: what is doubtful in one, and what differs between two. */
@NullMarked
package dev.kiruna.srdb.internal.review;

import org.jspecify.annotations.NullMarked;
