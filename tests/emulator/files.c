// SPDX-License-Identifier: GPL-2.0
/* The files in debugfs. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/seq_buf.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "device.h"

/* Enough for any file that does not grow with the panel. */
#define TEXT_SIZE	3072
#define MAX_COMMAND	128

struct snapshot {
	struct seq_buf text;
	char bytes[];
};

struct view {
	const char *name;
	void (*show)(struct seq_buf *text, const struct emu_device *emu);
	/* Room that it needs for each byte of glass, and of RAM. */
	unsigned int glass_factor, ram_factor;
};

struct view_file {
	const struct view *view;
	struct emu_device *emu;
};

static u8 *start_pbm(struct seq_buf *text, const struct emu_panel *panel)
{
	char *dots;

	seq_buf_printf(text, "P4\n%u %u\n", panel->width, panel->height);
	seq_buf_get_buf(text, &dots);
	seq_buf_commit(text, panel->height * panel->pitch);

	return (u8 *)dots;
}

static void show_glass(struct seq_buf *text, const struct emu_device *emu)
{
	emu_glass_draw(emu->panel, start_pbm(text, emu->panel));
}

static void show_first_lit(struct seq_buf *text, const struct emu_device *emu)
{
	const struct emu_panel *panel = emu->panel;

	memcpy(start_pbm(text, panel), panel->first_lit, panel->height * panel->pitch);
}

static void show_ram(struct seq_buf *text, const struct emu_device *emu)
{
	for (unsigned int i = 0; i < emu->panel->board.wiring.chips; i++) {
		const struct emu_chip *chip = &emu->panel->chips[i];
		const u8 *byte = chip->ram;

		for (unsigned int page = 0; page < chip->family->pages; page++) {
			seq_buf_printf(text, "%u %u:", i, page);
			for (unsigned int column = 0; column < chip->columns; column++)
				seq_buf_printf(text, " %02x", *byte++);
			seq_buf_printf(text, "\n");
		}
	}
}

static void show_registers(struct seq_buf *text, const struct emu_device *emu)
{
	const struct emu_wiring *wiring = &emu->panel->board.wiring;

	for (unsigned int reg = 0; reg < EMU_REGISTERS; reg++) {
		if (!emu_has_register(wiring->variant, reg))
			continue;
		seq_buf_printf(text, "%s", emu_register_names[reg]);
		for (unsigned int i = 0; i < wiring->chips; i++)
			seq_buf_printf(text, " %u", emu->panel->chips[i].reg[reg]);
		seq_buf_printf(text, "\n");
	}
}

static void show_state(struct seq_buf *text, const struct emu_device *emu)
{
	const struct emu_panel *panel = emu->panel;
	const struct emu_rails *rails = &panel->board.rails;
	unsigned int lit = emu_panel_lit_chips(panel);

	seq_buf_printf(text, "lit %d\ndark %d\noff %d\n", lit == panel->board.wiring.chips, !lit,
		       emu_panel_is_off(panel));
	seq_buf_printf(text, "vdd %d\nvlcd %d\nclock %d\nlamp %d\nreset %d\n", rails->vdd,
		       rails->vlcd, rails->clock, rails->lamp, rails->reset);
	seq_buf_printf(text, "icons_driven %u\nspare_driven %u\n", emu_glass_icons_driven(panel),
		       emu_glass_spare_driven(panel));
	seq_buf_printf(text, "requested %u\noutputs %u\nhigh %u\n", emu->requested,
		       panel->pins.outputs, panel->pins.high);
}

static void show_counts(struct seq_buf *text, const struct emu_device *emu)
{
	static const char *const names[EMU_COUNTS] = {
		[EMU_CYCLES] = "cycles",
		[EMU_COMMANDS] = "commands",
		[EMU_DATA] = "data",
		[EMU_READS] = "reads",
		[EMU_CALLS] = "calls",
		[EMU_NEEDLESS] = "needless",
		[EMU_RESETS] = "resets",
		[EMU_FIRST_NS] = "first_ns",
		[EMU_LAST_NS] = "last_ns",
		[EMU_CHANGES] = "changes",
		[EMU_LIGHTINGS] = "lightings",
		[EMU_LAMP_IN_DARK] = "lamp_in_dark",
		[EMU_SPI_MESSAGES] = "spi_messages",
		[EMU_SPI_TRANSFERS] = "spi_transfers",
		[EMU_DIRECTIONS] = "directions",
		[EMU_REQUESTS] = "requests",
		[EMU_FAILURES] = "failures",
		[EMU_THERMOMETER_READS] = "thermometer_reads",
		[EMU_SUSPENDS] = "suspends",
		[EMU_SUSPENDS_DARK] = "suspends_dark",
		[EMU_SUSPENDS_OFF] = "suspends_off",
	};

	for (unsigned int i = 0; i < EMU_COUNTS; i++)
		seq_buf_printf(text, "%s %llu\n", names[i], emu->panel->counts[i]);
	seq_buf_printf(text, "excused %llu\n", emu->panel->judge.excused);
}

static void show_violations(struct seq_buf *text, const struct emu_device *emu)
{
	const struct emu_judge *judge = &emu->panel->judge;

	seq_buf_printf(text, "%llu\n", judge->total);
	for (unsigned int i = 0; i < judge->total && i < EMU_REPORTS; i++)
		seq_buf_printf(text, "%s\n", judge->reports[i]);
}

static const struct view views[] = {
	{ "glass", show_glass, .glass_factor = 1 },
	{ "first_lit", show_first_lit, .glass_factor = 1 },
	{ "ram", show_ram, .ram_factor = 3 },
	{ "registers", show_registers },
	{ "state", show_state },
	{ "counts", show_counts },
	{ "violations", show_violations },
};

static int view_open(struct inode *inode, struct file *file)
{
	const struct view_file *source = inode->i_private;
	struct emu_device *emu = source->emu;
	const struct emu_panel *panel = emu->panel;
	const struct emu_chip *chip = panel->chips;
	size_t ram = panel->board.wiring.chips * chip->family->pages * chip->columns;
	size_t size = TEXT_SIZE + source->view->glass_factor * panel->height * panel->pitch +
		      source->view->ram_factor * ram;
	struct snapshot *snapshot = kvmalloc(struct_size(snapshot, bytes, size), GFP_KERNEL);

	if (!snapshot)
		return -ENOMEM;
	seq_buf_init(&snapshot->text, snapshot->bytes, size);
	file->private_data = snapshot;

	guard(spinlock_irqsave)(&emu->lock);
	/* Some rules are broken by waiting alone. */
	emu_panel_settle(emu_log_catch_up(emu));
	source->view->show(&snapshot->text, emu);

	return 0;
}

static ssize_t view_read(struct file *file, char __user *buffer, size_t size, loff_t *position)
{
	struct snapshot *snapshot = file->private_data;

	return simple_read_from_buffer(buffer, size, position, snapshot->bytes,
				       seq_buf_used(&snapshot->text));
}

static int view_release(struct inode *inode, struct file *file)
{
	kvfree(file->private_data);

	return 0;
}

static const struct file_operations view_operations = {
	.owner = THIS_MODULE,
	.open = view_open,
	.read = view_read,
	.llseek = default_llseek,
	.release = view_release,
};

static ssize_t control_write(struct file *file, const char __user *buffer, size_t size,
			     loff_t *position)
{
	char line[MAX_COMMAND] = "";

	if (size >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, buffer, size))
		return -EFAULT;

	return emu_control(file->private_data, line) ?: size;
}

static const struct file_operations control_operations = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static void remove_folder(void *folder)
{
	debugfs_remove(folder);
}

int emu_files_create(struct emu_device *emu, struct dentry *root)
{
	struct view_file *files;
	struct dentry *folder;

	files = devm_kcalloc(emu->dev, ARRAY_SIZE(views), sizeof(*files), GFP_KERNEL);
	if (!files)
		return -ENOMEM;

	folder = debugfs_create_dir(fwnode_get_name(dev_fwnode(emu->dev)), root);
	for (unsigned int i = 0; i < ARRAY_SIZE(views); i++) {
		files[i] = (struct view_file){ &views[i], emu };
		debugfs_create_file(views[i].name, 0444, folder, &files[i], &view_operations);
	}
	debugfs_create_file("control", 0200, folder, emu, &control_operations);

	return devm_add_action_or_reset(emu->dev, remove_folder, folder);
}
