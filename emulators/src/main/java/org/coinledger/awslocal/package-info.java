/** The Lambda handlers on emulators of SQS, DynamoDB and ElastiCache, all on loopback. */
@NullMarked
package org.coinledger.awslocal;

import org.jspecify.annotations.NullMarked;
