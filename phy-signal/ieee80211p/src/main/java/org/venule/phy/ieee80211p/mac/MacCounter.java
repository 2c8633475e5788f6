package org.venule.phy.ieee80211p.mac;

/** What the MAC counts, under the names of Veins' scalars. */
enum MacCounter {
    RECEIVED_UNICASTS("ReceivedUnicastPackets"),
    RECEIVED_BROADCASTS("ReceivedBroadcasts"),
    SENT_PACKETS("SentPackets"),
    SENT_ACKNOWLEDGEMENTS("SentAcknowledgements"),
    RETRIES_EXCEEDED("RetriesExceeded"),
    SNIR_LOST("SNIRLostPackets"),
    RXTX_LOST("RXTXLostPackets"),
    TOTAL_LOST("TotalLostPackets"),
    DROPPED("DroppedPacketsInMac"),
    TOO_LITTLE_TIME("TooLittleTime"),
    TIMES_INTO_BACKOFF("TimesIntoBackoff"),
    SLOTS_BACKOFF("SlotsBackoff"),
    INTERNAL_CONTENTION("NumInternalContention");

    final String scalarName;

    MacCounter(String scalarName) {
        this.scalarName = scalarName;
    }
}
