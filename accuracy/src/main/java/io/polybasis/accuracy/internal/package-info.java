/** References in double-double arithmetic, and the report's cases. This is not public API. */
package io.polybasis.accuracy.internal;
