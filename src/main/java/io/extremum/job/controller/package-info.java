/** The life of controllers: who owns them, how many there are, their store and their expiry. */
@NullMarked
package io.extremum.job.controller;

import org.jspecify.annotations.NullMarked;
