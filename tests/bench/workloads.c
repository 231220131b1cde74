// SPDX-License-Identifier: GPL-2.0
/* In the guest: do each piece of work, and print "figure <name> <value>" for bench.py. */
#include <limits.h>
#include <linux/perf_event.h>
#include <sys/param.h>
#include <sys/syscall.h>

#include "selftest.h"

#define TRACING	"/sys/kernel/tracing/"
#define REPEATS	16

static void report(const char *name, long value)
{
	ksft_print_msg("figure %s %ld\n", name, value);
}

/* A peer sets no mode until it has a console, so every driver gets one. */
static int begin(struct panel *panel)
{
	if (!panel_is(panel, "peer")) {
		panel_bind(panel);
		return console_attach(panel);
	}

	log_allow("");
	file_write(text("/sys/bus/%s/drivers_probe", panel->bus), panel->device);
	CHECK(attr_exists(panel, "graphics/fb*"), "the peer did not take %s", panel->name);
	snprintf(panel->fb, sizeof(panel->fb), "/dev/%s",
		 basename(file_find(text("%s/graphics/fb*", panel->sysfs))));
	return console_attach(panel);
}

/* A peer is not judged: it takes the chip for another. */
static void end(struct panel *panel)
{
	panel_unbind(panel);
	if (panel_is(panel, "peer"))
		emulator_control(panel, "forgive");
}

/* fbtft puts an update off for longer than the library waits for quiet. */
static void settle(void)
{
	sleep_ms(500);
}

static long cycles_to_draw(const struct panel *panel, const struct picture *picture)
{
	long cycles;

	cycles_start(panel);
	fb_draw(panel, picture);
	settle();
	cycles = cycles_spent(panel);
	if (!panel_is(panel, "peer"))
		expect_glass_now(panel, picture);
	return cycles;
}

static long cycles_to_print(const struct panel *panel, int tty, const char *characters)
{
	cycles_start(panel);
	dprintf(tty, "%s", characters);
	settle();
	if (!panel_is(panel, "peer"))
		expect_glass_now(panel, console_picture(panel, tty));
	return cycles_spent(panel);
}

TEST(work, .panels = "work", .unbound = true)
{
	struct picture *picture = picture_noise(panel);
	int tty = begin(panel);

	settle();
	cycles_to_print(panel, tty, "\033[4;7H*");
	report("typed", cycles_to_print(panel, tty, "\033[6;2H_"));
	for (int line = 0; line < 8; line++)
		cycles_to_print(panel, tty, text("\n%08x%03x", random_u32(), random_u32() >> 20));
	report("scrolled", cycles_to_print(panel, tty, "\n"));

	cycles_to_draw(panel, picture_noise(panel));
	report("noise", cycles_to_draw(panel, picture));
	report("again", cycles_to_draw(panel, picture));
	picture_invert(picture, (struct area){ 29, 43, 6, 8 });
	report("digit", cycles_to_draw(panel, picture));
	picture_invert(picture, (struct area){ 0, 0, 8, 8 });
	picture_invert(picture, (struct area){ panel->width - 8, panel->height - 8, 8, 8 });
	report("corners", cycles_to_draw(panel, picture));
	picture_scroll(picture, 1);
	report("chart", cycles_to_draw(panel, picture));
	end(panel);
}

/* The instructions that the kernel runs from now on, in any thread. */
static int count_instructions(void)
{
	struct perf_event_attr event = {
		.size = sizeof(event),
		.type = PERF_TYPE_HARDWARE,
		.config = PERF_COUNT_HW_INSTRUCTIONS,
		.exclude_user = true,
	};

	return MUST(syscall(SYS_perf_event_open, &event, -1, 0, -1, 0));
}

static long instructions_since(int counter)
{
	__u64 count;

	MUST(read(counter, &count, sizeof(count)));
	close(counter);
	CHECK(count, "the processor counted no instruction");
	return count;
}

static long bus_ns(const struct panel *panel)
{
	return emulator_count(panel, "last_ns") - emulator_count(panel, "first_ns");
}

TEST(frame, .panels = "frame", .unbound = true)
{
	struct picture *picture = picture_noise(panel);
	struct fb fb;
	int counter;

	begin(panel);
	cycles_to_draw(panel, picture_noise(panel));
	fb = fb_open(panel);
	cycles_start(panel);
	counter = count_instructions();
	fb_write_rows(&fb, picture, 0, panel->height);
	settle();
	report("instructions", instructions_since(counter));
	close(fb.fd);

	report("cycles", cycles_spent(panel));
	report("calls", emulator_count(panel, "calls"));
	report("needless", emulator_count(panel, "needless"));
	report("ns", bus_ns(panel));
	if (!panel_is(panel, "peer"))
		expect_glass_now(panel, picture);
	end(panel);
}

/* Invert a character's cell and say so. Returns the instructions, less those spent on the bus. */
static long change_a_cell(const struct panel *panel, const struct kms *kms,
			  const struct kms_buffer *buffer, struct picture *picture)
{
	const struct area cell = { 16, 8, 8, 8 };
	long instructions;
	int counter;

	picture_invert(picture, cell);
	kms_store(buffer, picture);
	cycles_start(panel);
	counter = count_instructions();
	CHECK_EQ(kms_dirty(kms, buffer, cell), 0);
	/* Of no fixed length, so that no periodic timer falls into every trial. */
	sleep_ms(random_between(30, 50));
	instructions = instructions_since(counter);
	expect_glass_now(panel, picture);
	return instructions - bus_ns(panel);
}

TEST(small, .panels = "small")
{
	struct picture *picture = picture_noise(panel);
	struct kms kms = kms_open(panel);
	struct kms_buffer buffer = kms_buffer(&kms, DRM_FORMAT_XRGB8888, picture);
	long least = LONG_MAX;

	kms_show(&kms, &buffer);
	for (int i = 0; i < REPEATS; i++)
		least = MIN(least, change_a_cell(panel, &kms, &buffer, picture));
	report("small", least);
}

/* The bytes that were allocated for the driver since the last call. */
static long bytes_allocated(void)
{
	char *trace = file_read(TRACING "trace");
	long bytes = 0;

	CHECK(!strstr(trace, "LOST"), "the trace overflowed");
	for (char *line; (line = strsep(&trace, "\n"));)
		if (strstr(line, "[sed15xx]") || strstr(line, "[sed15xx_parallel]") ||
		    strstr(line, "call_site=__devm_drm_dev_alloc"))
			bytes += atol(strstr(line, "bytes_alloc=") + strlen("bytes_alloc="));
	close(MUST(open(TRACING "trace", O_WRONLY | O_TRUNC)));
	return bytes;
}

static long bytes_in_vmalloc(void)
{
	char *areas = file_read("/proc/vmallocinfo");
	long pages = 0;

	for (char *line; (line = strsep(&areas, "\n"));)
		if (strstr(line, "[sed15xx]"))
			pages += atol(strstr(line, "pages=") + strlen("pages="));
	return pages * getpagesize();
}

TEST(memory, .panels = "memory", .unbound = true)
{
	struct picture *picture;

	file_write(TRACING "events/kmem/kmalloc/enable", "1");
	bytes_allocated();
	panel_bind(panel);
	report("bound", bytes_allocated() + bytes_in_vmalloc());

	picture = show_noise(panel);
	picture_scroll(picture, 8);
	cycles_to_draw(panel, picture);
	report("updating", bytes_allocated());
	file_write(TRACING "events/kmem/kmalloc/enable", "0");
}

TEST(packing, .panels = "ours", .unplugged = true)
{
	CHECK_EQ(shell("modprobe sed15xx-bench"), 0);
	report("packer", atol(file_read("/sys/module/sed15xx_bench/parameters/ours_ns")));
	report("helper", atol(file_read("/sys/module/sed15xx_bench/parameters/helper_ns")));
}
