/** The routes of controllers. */
@NullMarked
package io.extremum.web.controller;

import org.jspecify.annotations.NullMarked;
