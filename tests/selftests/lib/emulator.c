// SPDX-License-Identifier: GPL-2.0
/* The emulator's files. */
#include "internal.h"

/* Longer than fbdev puts off a mapping's damage, plus a frame. */
#define QUIET_MS	150

static char *path_of(char path[static PATH_MAX], const struct panel *panel, const char *file)
{
	snprintf(path, PATH_MAX, "/sys/kernel/debug/sed15xx-emulator/%s.emulator/%s",
		 panel->name, file);
	return path;
}

char *emulator_read(const struct panel *panel, const char *file)
{
	char path[PATH_MAX];

	return file_read(path_of(path, panel, file));
}

char *emulator_load(const struct panel *panel, const char *file, size_t *size)
{
	char path[PATH_MAX];

	return file_load(path_of(path, panel, file), size);
}

int emulator_try_control(const struct panel *panel, const char *format, ...)
{
	char *command = FORMATTED();
	char path[PATH_MAX];
	int result = file_try_write(path_of(path, panel, "control"), command);

	free(command);
	return result;
}

static long value_in(const struct panel *panel, const char *file, const char *name)
{
	char *lines = emulator_read(panel, file);
	long value = named_value(lines, name);

	free(lines);
	return value;
}

long emulator_state(const struct panel *panel, const char *name)
{
	return value_in(panel, "state", name);
}

long emulator_count(const struct panel *panel, const char *name)
{
	return value_in(panel, "counts", name);
}

long count_in(const struct panel *panel, const char *name, unsigned int ms)
{
	emulator_control(panel, "clear");
	sleep_ms(ms);
	return emulator_count(panel, name);
}

/* A register's value in each chip. Returns the number of chips. */
static int read_register(const struct panel *panel, const char *name, long values[static 4])
{
	char *lines = emulator_read(panel, "registers");
	char *list = named_text(lines, name);
	int chips;

	CHECK(list, "%s has no register %s", panel->name, name);
	chips = sscanf(list, "%ld %ld %ld %ld", &values[0], &values[1], &values[2], &values[3]);
	free(list);
	free(lines);
	return chips;
}

long emulator_register(const struct panel *panel, int chip, const char *name)
{
	long values[4];

	CHECK_RANGE(chip, 0, read_register(panel, name, values) - 1);
	return values[chip];
}

int emulator_chips(const struct panel *panel)
{
	long values[4];

	return read_register(panel, "display_on", values);
}

char *emulator_violations(const struct panel *panel)
{
	char *violations = emulator_read(panel, "violations");

	if (take_number(strdup(violations)))
		return violations;
	free(violations);
	return NULL;
}

void wait_until_quiet(const struct panel *panel)
{
	long long start = now_ms();
	long before, after = emulator_count(panel, "cycles");

	do {
		before = after;
		sleep_ms(QUIET_MS);
		after = emulator_count(panel, "cycles");
	} while (after != before && poll_again(start));
	CHECK(after == before, "the bus never falls still");
}

void cycles_start(const struct panel *panel)
{
	wait_until_quiet(panel);
	emulator_control(panel, "clear");
}

long cycles_spent(const struct panel *panel)
{
	wait_until_quiet(panel);
	return emulator_count(panel, "cycles");
}
