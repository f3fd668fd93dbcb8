/* SPDX-License-Identifier: GPL-2.0 */
/* Layers: pictures that cover some rows of the base picture. */
#ifndef S6A00XX_LAYERS_H
#define S6A00XX_LAYERS_H

#include "screen.h"

#define S6A00XX_USUAL_TURN_MS	4000

/**
 * struct s6a00xx_layer - one layer
 * @next: the next newer one
 * @id: its number; a newer layer has a greater one
 * @turn: the value of &s6a00xx_stack.last_turn when its latest turn began
 * @priority: the greatest shows
 * @first_row: the row of the glass at which it starts
 * @takes_turns: it takes turns with others of its priority
 * @covers: it has been drawn on. Until then it covers nothing.
 * @screen: its picture, which has only its own rows
 */
struct s6a00xx_layer {
	struct s6a00xx_layer *next;
	u32 id;
	u32 turn;
	u8 priority;
	u8 first_row;
	bool takes_turns;
	bool covers;
	struct s6a00xx_screen screen;
};

/**
 * struct s6a00xx_stack - all the pictures of a panel
 * @layers: the oldest layer, or NULL
 * @sum: the base with the layers drawn over it. The caller allocates it before adding a layer.
 * @summed: @sum is what last went to the glass
 * @slot_holds: which glyph of which picture each slot of @sum has: see share.c
 * @last_id: the id of the newest layer that there has been
 * @last_turn: how many turns have begun
 * @base: the base picture, and the panel's settings
 */
struct s6a00xx_stack {
	struct s6a00xx_layer *layers;
	struct s6a00xx_screen *sum;
	bool summed;
	u32 slot_holds[S6A00XX_MAX_GLYPHS];
	u32 last_id;
	u32 last_turn;
	struct s6a00xx_screen base;
};

/* layers.c */
int s6a00xx_layer_add(struct s6a00xx_stack *stack, struct s6a00xx_layer *layer,
		      const struct s6a00xx_layer_info *info);
bool s6a00xx_layer_shows(const struct s6a00xx_stack *stack, const struct s6a00xx_layer *layer);
bool s6a00xx_layer_cover(struct s6a00xx_stack *stack, struct s6a00xx_layer *layer);
bool s6a00xx_layer_remove(struct s6a00xx_stack *stack, struct s6a00xx_layer *layer);
struct s6a00xx_layer *s6a00xx_seek_layer(const struct s6a00xx_stack *stack, u32 id);
struct s6a00xx_layer *s6a00xx_find_layer(const struct s6a00xx_stack *stack, u32 id);
struct s6a00xx_screen *s6a00xx_layer_screen(const struct s6a00xx_stack *stack,
					    struct s6a00xx_layer *layer);
void s6a00xx_layer_describe(const struct s6a00xx_stack *stack, const struct s6a00xx_layer *layer,
			    struct s6a00xx_layer_info *info);
bool s6a00xx_layer_is_above(const struct s6a00xx_layer *layer, const struct s6a00xx_layer *other);
struct s6a00xx_layer *s6a00xx_layer_at(const struct s6a00xx_stack *stack, unsigned int row);
bool s6a00xx_next_turn(struct s6a00xx_stack *stack);

/* sum.c */
struct s6a00xx_screen *s6a00xx_compose_glass(struct s6a00xx_stack *stack);
size_t s6a00xx_glass_get_text(struct s6a00xx_screen *glass, char *buf);

/* frame.c */
void s6a00xx_screen_describe(const struct s6a00xx_screen *screen, struct s6a00xx_info *info);
int s6a00xx_screen_set_frame(struct s6a00xx_screen *screen, const struct s6a00xx_frame *frame,
			     const char *text);
int s6a00xx_get_frame(struct s6a00xx_stack *stack, struct s6a00xx_screen *screen,
		      struct s6a00xx_frame *frame, char *text);

/* share.c */
void s6a00xx_share_slots(struct s6a00xx_stack *stack, struct s6a00xx_layer * const *owners);
void s6a00xx_hand_slots_back(struct s6a00xx_stack *stack);

#endif /* S6A00XX_LAYERS_H */
