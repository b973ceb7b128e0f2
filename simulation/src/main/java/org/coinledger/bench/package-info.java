/** Benchmarks: a real server under load over HTTP, and the AWS path against a model of DynamoDB. */
@NullMarked
package org.coinledger.bench;

import org.jspecify.annotations.NullMarked;
