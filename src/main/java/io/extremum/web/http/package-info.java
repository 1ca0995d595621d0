/** What routes share: reading a request, and answering with an error. */
@NullMarked
package io.extremum.web.http;

import org.jspecify.annotations.NullMarked;
