/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SED15XX_ADDRESS_H
#define SED15XX_ADDRESS_H

#include <linux/types.h>

#define SED15XX_UNKNOWN			(-1)
#define SED15XX_MAX_ADDRESS_WORDS	7

enum sed15xx_scan {
	SED15XX_SCAN_UNKNOWN,
	SED15XX_ACROSS,
	SED15XX_DOWN,
};

/**
 * struct sed15xx_cursor - where a chip would put the next byte of data
 * @page: its page counter, or SED15XX_UNKNOWN
 * @column: its column counter, or SED15XX_UNKNOWN
 * @scan: which of the two runs
 */
struct sed15xx_cursor {
	s16 page, column;
	enum sed15xx_scan scan;
};

#define SED15XX_CURSOR(page, column, scan) ((struct sed15xx_cursor) { (page), (column), (scan) })
#define SED15XX_CURSOR_UNKNOWN \
	SED15XX_CURSOR(SED15XX_UNKNOWN, SED15XX_UNKNOWN, SED15XX_SCAN_UNKNOWN)

static inline s16 *sed15xx_running_counter(struct sed15xx_cursor *cursor, enum sed15xx_scan scan)
{
	return scan == SED15XX_DOWN ? &cursor->page : &cursor->column;
}

/* Chips differ in where a counter stops at the end of RAM, so that is left unknown. */
static inline struct sed15xx_cursor sed15xx_cursor_after(struct sed15xx_cursor cursor, int bytes,
							 int pages, int columns)
{
	s16 *counter = sed15xx_running_counter(&cursor, cursor.scan);

	*counter += bytes;
	if (cursor.page >= pages || cursor.column >= columns)
		*counter = SED15XX_UNKNOWN;

	return cursor;
}

/**
 * struct sed15xx_addressing - a family's address commands
 * @encode: fill @words with the bus cycles that get a chip from one cursor to
 *	another, and return how many they are. The planner's costs are these
 *	counts, so they cannot differ from what is sent.
 * @scans_down: the page counter can be the one that runs
 */
struct sed15xx_addressing {
	unsigned int (*encode)(const struct sed15xx_cursor *from, const struct sed15xx_cursor *to,
			       u16 *words);
	bool scans_down;
};

#endif
