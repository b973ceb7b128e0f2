package org.coinledger.recovery;

/** How many of each kind of thing were ended. */
public record EndedCounts(
    int sessions,
    int cards,
    int backupCodes,
    int delayedPayments,
    int schedules,
    int webhooks,
    int mailAddresses) {}
