// SPDX-License-Identifier: GPL-2.0
/* A platform device for each emulated panel. See Documentation/emulator.md. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/reboot.h>
#include <linux/string.h>

#include "device.h"

#define ROOM_MILLIDEGREES	25000

static struct dentry *debugfs_root;

static void destroy_panel(void *panel)
{
	emu_panel_destroy(panel);
}

static int create_panel(struct emu_device *emu)
{
	struct emu_wiring wiring = {};
	int error = emu_describe(emu->dev, &wiring);

	if (error)
		return error;

	emu->panel = emu_panel_create(&wiring, DIV_ROUND_UP(emu->tick_scale, 1 << 16));
	if (!emu->panel)
		return -ENOMEM;

	return devm_add_action_or_reset(emu->dev, destroy_panel, emu->panel);
}

static int run_first_commands(struct emu_device *emu)
{
	struct property *property;
	const char *command;

	of_property_for_each_string(dev_of_node(emu->dev), "emulator,control", property, command) {
		char *line = devm_kstrdup(emu->dev, command, GFP_KERNEL);
		int error = line ? emu_control(emu, line) : -ENOMEM;

		if (error)
			return dev_err_probe(emu->dev, error, "emulator,control: \"%s\"\n",
					     command);
	}

	return 0;
}

/* No file can be read once every device is shut down, so the verdict goes to the log. */
static int report_at_shutdown(struct sys_off_data *data)
{
	struct emu_device *emu = data->cb_data;
	const char *name = dev_name(emu->dev);
	const struct emu_panel *panel;
	u32 on;

	guard(spinlock_irqsave)(&emu->lock);
	panel = emu_log_catch_up(emu);
	on = panel->pins.high & panel->board.wiring.pins;
	pr_notice("%s: at shutdown: dark %d off %d vdd %d vlcd %d clock %d lamp %d violations %llu\n",
		  name, !emu_panel_lit_chips(panel), emu_panel_is_off(panel), !!(on & BIT(EMU_VDD)),
		  !!(on & BIT(EMU_VLCD)), !!(on & BIT(EMU_CLOCK)), !!(on & BIT(EMU_LAMP)),
		  panel->judge.total);
	for (unsigned int i = 0; i < panel->judge.total && i < EMU_REPORTS; i++)
		pr_notice("%s: %s\n", name, panel->judge.reports[i]);

	return NOTIFY_DONE;
}

static int watch_shutdown(struct emu_device *emu, enum sys_off_mode mode)
{
	return devm_register_sys_off_handler(emu->dev, mode, SYS_OFF_PRIO_DEFAULT,
					     report_at_shutdown, emu);
}

static int emu_probe(struct platform_device *pdev)
{
	struct emu_device *emu = devm_kzalloc(&pdev->dev, sizeof(*emu), GFP_KERNEL);

	if (!emu)
		return -ENOMEM;

	emu->dev = &pdev->dev;
	emu->temperature = ROOM_MILLIDEGREES;
	spin_lock_init(&emu->lock);
	platform_set_drvdata(pdev, emu);

	return emu_log_init(emu) ?: create_panel(emu) ?: run_first_commands(emu) ?:
	       emu_files_create(emu, debugfs_root) ?: emu_spi_watch(emu) ?:
	       watch_shutdown(emu, SYS_OFF_MODE_POWER_OFF_PREPARE) ?:
	       watch_shutdown(emu, SYS_OFF_MODE_RESTART_PREPARE) ?:
	       emu_gpio_register(emu) ?: emu_thermometer_register(emu);
}

/* By this phase the display's driver has had its turn. */
static int emu_suspend_late(struct device *dev)
{
	struct emu_device *emu = dev_get_drvdata(dev);
	struct emu_panel *panel;

	guard(spinlock_irqsave)(&emu->lock);
	panel = emu_log_catch_up(emu);
	panel->counts[EMU_SUSPENDS]++;
	if (emu_panel_is_off(panel)) {
		panel->counts[EMU_SUSPENDS_DARK]++;
		if (!emu_has_pin(&panel->board, EMU_VDD) || !panel->board.rails.vdd)
			panel->counts[EMU_SUSPENDS_OFF]++;
	}

	return 0;
}

static const struct dev_pm_ops emu_pm_ops = {
	.suspend_late = emu_suspend_late,
};

static const struct of_device_id emu_matches[] = {
	{ .compatible = "sed15xx,emulator" },
	{ }
};
MODULE_DEVICE_TABLE(of, emu_matches);

static struct platform_driver emu_driver = {
	.probe = emu_probe,
	.driver = {
		.name = "sed15xx-emulator",
		.of_match_table = emu_matches,
		.pm = &emu_pm_ops,
	},
};

static int __init emu_init(void)
{
	int error;

	debugfs_root = debugfs_create_dir(emu_driver.driver.name, NULL);
	error = platform_driver_register(&emu_driver);
	if (error)
		debugfs_remove(debugfs_root);

	return error;
}
module_init(emu_init);

static void __exit emu_exit(void)
{
	platform_driver_unregister(&emu_driver);
	debugfs_remove(debugfs_root);
}
module_exit(emu_exit);

MODULE_DESCRIPTION("Pin-level emulator of Epson SED15xx LCD controllers, for tests");
MODULE_LICENSE("GPL");
