// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: relay GLASS. In the demo's guest: type the input on the panel's
 * console, and print the emulator's picture whenever it changes. Ends when the
 * input has and the picture is still.
 */
#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define TICK_MS		40
#define STILL_TICKS	25
#define MAX_PICTURE	(640 * 240 / 8 + 32)

static bool print_if_changed(const char *path)
{
	static unsigned char last[MAX_PICTURE], now[MAX_PICTURE];
	FILE *file = fopen(path, "r");
	size_t size;

	if (!file)
		err(1, "%s", path);
	size = fread(now, 1, sizeof(now), file);
	fclose(file);
	if (!memcmp(last, now, size))
		return false;

	memcpy(last, now, size);
	printf("glass ");
	for (size_t i = 0; i < size; i++)
		printf("%02x", now[i]);
	printf("\n");
	fflush(stdout);
	return true;
}

int main(int argc, char **argv)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	int console = open("/dev/tty1", O_RDWR | O_NOCTTY);

	if (argc != 2 || console < 0)
		errx(1, "needs the emulator's glass file and /dev/tty1");

	for (int still = 0; still < STILL_TICKS;) {
		char keys[64];
		ssize_t count = 0;

		if (poll(&input, 1, TICK_MS) > 0) {
			count = read(input.fd, keys, sizeof(keys));
			if (count <= 0)
				input.fd = -1;
		}
		for (ssize_t i = 0; i < count; i++)
			if (ioctl(console, TIOCSTI, &keys[i]))
				err(1, "typing on the console");
		still = print_if_changed(argv[1]) || input.fd >= 0 ? 0 : still + 1;
	}
	return 0;
}
