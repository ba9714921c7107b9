import type { ReportTable } from "@incerta/plot";
import type { Listing } from "../protocol.js";

const MOST_ROWS = 200;

/** Cuts a table before it is sent, since even receiving a long one would hold up the page. */
export function listingOf({ header, rows }: ReportTable): Listing {
  return { header, rows: rows.slice(0, MOST_ROWS), rowCount: rows.length };
}
