/* SPDX-License-Identifier: GPL-2.0 */
/* Threads that each do one thing to a panel again and again, so as to race. */
#ifndef SELFTEST_ACTORS_H
#define SELFTEST_ACTORS_H

#include <pthread.h>
#include <stdatomic.h>

#include "selftest.h"

#define MAX_ACTORS	16

struct cast;

struct actor {
	struct cast *cast;
	void (*act)(struct cast *cast, const void *role);
	const void *role;
	pthread_t thread;
	uint32_t seed;
	atomic_int turns;
};

/**
 * struct cast - the actors on one panel, and what they share
 * @panel: the panel
 * @picture: what was last drawn, by the one actor that draws
 * @leaving: the device is going away, so calls may fail as they then do
 * @pause_ms: the longest rest between two turns of an actor
 * @stopping: private
 * @count: private
 * @actors: private
 */
struct cast {
	struct panel *panel;
	struct picture *picture;
	atomic_bool leaving;
	int pause_ms;
	atomic_bool stopping;
	int count;
	struct actor actors[MAX_ACTORS];
};

/* Start a thread that calls @act with @role until the cast is stopped. */
void cast_add(struct cast *cast, void (*act)(struct cast *cast, const void *role),
	      const void *role);
/* Return once each actor has had this many more whole turns. */
void cast_wait(struct cast *cast, int turns);
void cast_stop(struct cast *cast);

/* Write random noise over a few rows. The role is a struct fb. */
void act_write(struct cast *cast, const void *fb);
/* Blank and unblank. The role is a struct fb. */
void act_blank(struct cast *cast, const void *fb);

/* Two buffers of a KMS client, the first of them shown. */
struct flipper {
	struct kms kms;
	struct kms_buffer buffers[2];
};

struct flipper flipper_open(const struct panel *panel, const struct picture *picture);
void flipper_close(struct flipper *flipper);
/* Flip to a changed picture and back, with events. The role is a struct flipper. */
void act_flip(struct cast *cast, const void *flipper);

/* Add an actor for each of these sysfs files that the panel has, which writes valid values. */
void cast_add_writers(struct cast *cast, const char *const *files);

#endif
