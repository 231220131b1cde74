// SPDX-License-Identifier: GPL-2.0
/* How a case fails. */
#include "internal.h"

void fail_at(const char *file, int line, const char *format, ...)
{
	char *message = FORMATTED();

	case_state->failed = true;
	if (case_state->step[0])
		ksft_print_msg("at: %s\n", case_state->step);
	ksft_print_msg("%s:%d: %s\n", basename(file), line, strsep(&message, "\n"));
	while (message)
		ksft_print_msg("  %s\n", strsep(&message, "\n"));
	exit(KSFT_FAIL);
}

void check_range(const char *file, int line, const char *what, long value, long min, long max)
{
	if (value < min || value > max)
		fail_at(file, line, "%s is %ld, not in %ld..%ld", what, value, min, max);
}

void check_equal(const char *file, int line, const char *what, long value, long wanted)
{
	if (value != wanted)
		fail_at(file, line, "%s is %ld, not %ld", what, value, wanted);
}

long check_call(const char *file, int line, const char *what, long result)
{
	if (result < 0)
		fail_at(file, line, "%s: %s", what, strerror(errno));
	return result;
}

void step(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(case_state->step, sizeof(case_state->step), format, arguments);
	va_end(arguments);
}

void name_list_add(struct name_list *list, const char *name)
{
	for (unsigned int i = 0; i < list->count; i++)
		if (!strcmp(list->names[i], name))
			return;
	CHECK(list->count < ARRAY_SIZE(list->names), "no room for \"%s\"", name);
	snprintf(list->names[list->count++], sizeof(list->names[0]), "%s", name);
}
