/** The OpenAPI document, generated from the routes and the kinds' records. */
@NullMarked
package io.extremum.web.openapi;

import org.jspecify.annotations.NullMarked;
