// SPDX-License-Identifier: GPL-2.0
/* What the kernel has logged during a case. */
#include <syslog.h>

#include "internal.h"

/* A case and the harness each read the log through a descriptor of their own. */
static int case_fd = -1;
static int harness_fd = -1;

static char **lines;
static int line_count;
static int first_unclaimed;

static void reopen(int *fd)
{
	close(*fd);
	*fd = MUST(open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC));
	MUST(lseek(*fd, 0, SEEK_END));
}

void log_start(void)
{
	reopen(&case_fd);
	reopen(&harness_fd);
}

/* A record is "priority,sequence,time,flags;text", then lines of detail. */
static char *next_line(int fd, int *level)
{
	char record[2048] = "";
	char *start;

	if (read(fd, record, sizeof(record) - 1) < 0) {
		CHECK(errno == EAGAIN, "the kernel's log overflowed");
		return NULL;
	}
	*level = LOG_PRI(atoi(record));
	start = strchr(record, ';') + 1;
	return strndup(start, strcspn(start, "\n"));
}

static int count_from(int first, const char *part)
{
	int level, count = 0;
	char *line;

	while ((line = next_line(case_fd, &level))) {
		lines = reallocarray(lines, line_count + 1, sizeof(*lines));
		lines[line_count++] = line;
	}
	for (int i = first; i < line_count; i++)
		count += !!strstr(lines[i], part);
	return count;
}

int log_count(const char *part)
{
	return count_from(0, part);
}

void log_allow(const char *part)
{
	name_list_add(&case_state->allowed_messages, part);
}

void log_expect(const char *part)
{
	log_allow(part);
	CHECK(EVENTUALLY(count_from(first_unclaimed, part)), "the kernel did not log \"%s\"", part);
	while (!strstr(lines[first_unclaimed++], part))
		;
}

static bool is_allowed(const char *line)
{
	const struct name_list *allowed = &case_state->allowed_messages;

	/* A busy host kept a guest that runs in real time waiting. */
	if (strstr(line, "hrtimer: interrupt took"))
		return true;
	/* After a suspend, Linux 7.3 can say this of a part of QEMU's board that has no driver. */
	if (strstr(line, ".pl061: Unbalanced pm_runtime_enable"))
		return true;

	for (unsigned int i = 0; i < allowed->count; i++)
		if (strstr(line, allowed->names[i]))
			return true;
	return false;
}

void log_check(void)
{
	int level, complaints = 0;
	char *line;

	while ((line = next_line(harness_fd, &level))) {
		bool complaint = level <= LOG_WARNING && !is_allowed(line);

		complaints += complaint;
		if ((complaint && complaints <= 100) || getenv("V"))
			ksft_print_msg("kernel: %s\n", line);
	}
	CHECK(!complaints, "the kernel's log is not clean");
}
