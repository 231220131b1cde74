/* SPDX-License-Identifier: GPL-2.0 */
/* Between the library's own files. */
#ifndef SELFTEST_INTERNAL_H
#define SELFTEST_INTERNAL_H

#include <limits.h>

#include "selftest.h"

#define PANEL_FOLDER	"/rig/panels"
#define FBDEV_BPP	"/sys/module/sed15xx/parameters/fbdev_bpp"

struct name_list {
	unsigned int count;
	char names[128][96];
};

/* What a case's processes leave for the harness. It lies in shared memory. */
struct case_state {
	bool failed;
	char step[256];
	struct name_list panels;
	struct name_list allowed_messages;
};

extern struct case_state *case_state;

void name_list_add(struct name_list *list, const char *name);

__printf(1, 0) char *text_from(const char *format, va_list arguments);
/* In a function whose last named parameter is "format": the text. */
#define FORMATTED()					\
({							\
	va_list arguments__;				\
	char *text__;					\
							\
	va_start(arguments__, format);			\
	text__ = text_from(format, arguments__);	\
	va_end(arguments__);				\
	text__;						\
})

char *file_load(const char *path, size_t *size);
char *emulator_load(const struct panel *panel, const char *file, size_t *size);
/* The number at the start of a text from malloc(), which is freed. */
long take_number(char *digits);

struct panel *panel_load(const char *name);
void panel_unplug(struct panel *panel);

void log_start(void);
void log_check(void);

#endif
