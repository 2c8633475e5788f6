// The books of a run, on its report and on the live page.
"use strict";

const BOOKS_NOTE = "After the warm-up. Waiting packets were still in a queue, a gate or a layer.";
const PACKET_COLUMNS = [
  ["total", "Packets"],
  ["sent", "= Sent"],
  ["dropped", "+ Dropped"],
  ["waiting", "+ Waiting"],
];
const CAUSE_HEADINGS = ["+ While sending", "+ Too weak", "+ Noise", "+ Collision", "+ Frame error"];

const CELLULAR_BOOKS = ["cellular-books", "Copies in the cellular network"];
const CELLULAR_NOTE = "Of the whole run, with a copy for each recipient of a packet.";
const CELLULAR_COLUMNS = [
  ["CopiesOffered", "Offered"],
  ["CopiesDelivered", "= Delivered"],
  ...CELLULAR_LOSSES.map(([total, name]) => [total, `+ ${name}`]),
  ["CopiesUnderWay", "+ Under way"],
  ["Handovers", "Handovers"],
];

/** Adds the card. Returns a function that fills it from the rows of delivery-by-nic.csv and each NIC's packets. */
function booksCard() {
  const content = card("books", "Packets and their copies", BOOKS_NOTE, "wide");
  let cellular;
  return (bins, books) => {
    const totals = books.find(({ nic }) => nic === CELLULAR)?.totals;
    if (totals?.CopiesOffered !== undefined) {
      cellular ??= card(...CELLULAR_BOOKS, CELLULAR_NOTE, "wide");
      table(cellular, [
        ["NIC", ...CELLULAR_COLUMNS.map(([, title]) => title)],
        [nicName(CELLULAR), ...CELLULAR_COLUMNS.map(([total]) => whole(totals[total]))],
      ]);
    }
    const copyColumns = [
      ["in_range", "Copies in range"],
      ["received", "= Received"],
      ...LOSS_CAUSES.map((cause, index) => [cause, CAUSE_HEADINGS[index]]),
    ].filter(([column]) => column in (bins[0] ?? {}));
    table(content, [
      ["NIC", ...[...PACKET_COLUMNS, ...copyColumns].map(([, title]) => title)],
      ...books.map((book) => [
        nicName(book.nic),
        ...PACKET_COLUMNS.map(([member]) => whole(book[member])),
        ...copyColumns.map(([column]) =>
          book.nic === CELLULAR
            ? ""
            : whole(
                sumOf(
                  bins.filter((bin) => (bin.nic ?? "") === book.nic),
                  column
                )
              )
        ),
      ]),
    ]);
  };
}
