// SPDX-License-Identifier: GPL-2.0
/* Changes a panel's lines in config.txt, and leaves every other byte as it is. */
#include "decide.h"

/* What to take out of config.txt and the files that it includes, and what to put in. */
struct change {
	const struct config *config;
	const struct config_entry **old;	/* the entries to take out */
	const struct config_entry *target;	/* whose place the new lines take; NULL: the end */
	const char *lines;			/* the new ones */
	const char *comment;			/* the old one that they carry on, or NULL */
};

static bool is_taken_out(const struct change *change, const struct config_line *line)
{
	for (int i = 0; change->old && change->old[i]; i++)
		if (change->old[i] == line->entry)
			return true;

	return false;
}

/* The last of the @lines gets @end, and any other @newline. */
static void add_lines(struct edit *edit, const char *lines, const char *newline, const char *end)
{
	for (const char **line = split(lines, "\n"); *line; line++) {
		append(&edit->after, "%s%s", *line, line[1] ? newline : end);
		append(&edit->change, "  + %s\n", *line);
	}
}

/* Returns what takes the place of an old line, or NULL. No comment is lost. */
static const char *replacement(const struct change *change, const struct config_line *line)
{
	if (change->target && line == change->target->line)
		return change->lines;
	if (line == line->entry->line && line->comment == change->comment)
		return NULL;

	return line->remainder ?: strchr(line->comment, '#');
}

static struct edit edit_file(const struct change *change, const struct config_file *file)
{
	struct edit edit = { file->path, file->bytes, .after = file->byte_order_mark };
	const char *newline = *file->lines && *file->lines[0]->end == '\r' ? "\r\n" : "\n";

	for (const struct config_line *line, **at = file->lines; (line = *at); at++) {
		if (is_taken_out(change, line)) {
			append(&edit.change, "  - %s\n", line->text);
			add_lines(&edit, replacement(change, line), newline, line->end);
		} else {
			append(&edit.after, "%s%s", line->text, line->end);
		}
	}

	if (!change->target && file == (change->config->editable ?: change->config->files[0])) {
		char last = *edit.after ? strchr(edit.after, '\0')[-1] : '\n';

		append(&edit.after, "%s", last == '\n' ? "" : last == '\r' ? "\n" : newline);
		add_lines(&edit, file->ends_in_all ? NULL : "[all]", newline, newline);
		add_lines(&edit, change->lines, newline, newline);
	}

	return edit;
}

static struct edit **add_if_changed(struct edit **edits, struct edit edit)
{
	return edit.change && strcmp(edit.after, edit.before ?: "") ?
	       push(edits, keep(&edit, sizeof(edit))) : edits;
}

static struct edit **edit_files(const struct change *change)
{
	struct edit **edits = push(NULL, NULL);

	for (int i = 0; change->config->files[i]; i++)
		edits = add_if_changed(edits, edit_file(change, change->config->files[i]));

	return edits;
}

/* The order of the parameters does not matter. */
static bool is_right_already(const struct config_entry *entry, const struct overlay *overlay)
{
	const char *old = entry->overlay.parameters;

	for (const char **item = split(overlay->parameters, ","); *item; item++)
		if (!value_in(old, *item) || strcmp(value_in(old, *item), value_of(*item)))
			return false;

	/* If the lists are also equally long, the old one has nothing more. */
	return !entry->flaw && strlen(old) == strlen(overlay->parameters) &&
	       !strcmp(entry->overlay.name, overlay->name);
}

static bool replaces(const struct plan *plan, const struct overlay *new, const struct overlay *old)
{
	if (plan->place)
		return has_address(plan->addresses, address_on(plan->place->bus, old));

	return old == plan->old || share_a_select_pin(new, old);
}

static struct edit **edit_config(const struct plan *plan)
{
	struct change change = { .config = plan->facts->config };
	struct overlay overlay = overlay_for(plan);

	for (const struct config_entry *entry, **at = change.config->entries; (entry = *at++);) {
		if (!replaces(plan, &overlay, &entry->overlay))
			continue;

		if (!change.target && entry->is_lasting)
			change.target = entry;
		if (!change.comment || change.target == entry)
			change.comment = entry->line->comment;
		if (change.target != entry || !is_right_already(entry, &overlay))
			change.old = push(change.old, entry);
	}

	change.lines = overlay_lines(&overlay, change.comment ?: "");
	return change.lines ? edit_files(&change) : NULL;
}

struct edit **edits_for(const struct plan *plan)
{
	struct edit **edits = goes_into_config(plan) ? edit_config(plan) : push(NULL, NULL);

	return edits && plan->place ? add_if_changed(edits, edit_rules(plan)) : edits;
}

struct edit **edits_for_i2c_on(const struct config *config)
{
	return config->turns_i2c_on ? push(NULL, NULL) :
	       edit_files(&(struct change){ .config = config, .lines = "dtparam=i2c_arm=on" });
}
