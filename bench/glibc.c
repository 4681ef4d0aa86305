/* glibc's side of `deno task bench:c`. Usage: glibc JOB (FORMAT TYPES FILE)...
 * It prints the job's checksum, and the median nanoseconds of a pass over all the files.
 * TYPES has d, l (long), s or f for each value. For snprintf, a line holds tab-separated arguments. */
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

struct row { char *text; long words[2]; double real; };
static struct table { char *format, *types, *path, *all; size_t size, count; struct row *rows; } tables[16];
static int table_count;

static union { int whole; long wide; double real; char text[128]; } slot[6];
#define SLOTS &slot[0], &slot[1], &slot[2], &slot[3], &slot[4], &slot[5]

static double sum_slots(const char *types) {
  double sum = 0;
  for (int i = 0; types[i]; i++)
    sum += types[i] == 'd' ? slot[i].whole : types[i] == 'l' ? slot[i].wide
         : types[i] == 'f' ? slot[i].real : strlen(slot[i].text);
  return sum;
}

#define EACH_ROW(name, ...) static double name(struct table *t) { \
    double sum = 0; \
    for (struct row *row = t->rows; row < t->rows + t->count; row++) { __VA_ARGS__; } \
    return sum; \
  }

static unsigned char out[128];
static char *end;
EACH_ROW(run_sscanf, sscanf(row->text, t->format, SLOTS); sum += sum_slots(t->types))
EACH_ROW(run_strtod, sum += strtod(row->text, &end))
EACH_ROW(run_strtol, sum += strtol(row->text, &end, 10))
/* The 64-bit Linux ABIs pass integers and doubles apart, so this serves any order of the two. */
EACH_ROW(run_snprintf, int n = snprintf((char *)out, sizeof out, t->format, row->words[0], row->words[1], row->real);
         sum += n + out[n >> 1])

static double run_fscanf(struct table *t) {
  FILE *file = fopen(t->path, "r");
  double sum = 0;
  while (fscanf(file, t->format, SLOTS) > 0) sum += sum_slots(t->types);
  fclose(file);
  return sum;
}

static double run_getline(struct table *t) {
  static char *line;
  static size_t capacity;
  FILE *file = fopen(t->path, "r");
  double sum = 0;
  for (ssize_t n; (n = getline(&line, &capacity, file)) > 0;) sum += n - 1;
  fclose(file);
  return sum;
}

static double run_memmem(struct table *t) {
  return (char *)memmem(t->all, t->size, t->format, strlen(t->format)) - t->all;
}
static double run_memchr(struct table *t) { return (char *)memchr(t->all, 0, t->size) - t->all; }

static void load(struct table *t, int by_row, int arguments) {
  FILE *file = fopen(t->path, "r");
  fseek(file, 0, SEEK_END);
  t->size = ftell(file);
  rewind(file);
  t->all = calloc(t->size + 1, 1);
  if (fread(t->all, 1, t->size, file) != t->size) abort();
  fclose(file);
  if (!by_row) return;
  t->rows = calloc(t->size / 2 + 1, sizeof *t->rows);
  for (char *line = strtok(strdup(t->all), "\n"); line; line = strtok(NULL, "\n")) {
    struct row *row = &t->rows[t->count++];
    row->text = line;
    for (int i = 0, words = 0; arguments && t->types[i]; i++) {
      char *value = strsep(&line, "\t");
      if (t->types[i] == 'f') row->real = atof(value);
      else row->words[words++] = t->types[i] == 's' ? (long)value : atol(value);
    }
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int argc, char **argv) {
  double (*run)(struct table *) = NULL;
#define JOB(name) if (strcmp(argv[1], #name) == 0) run = run_##name;
  JOB(sscanf) JOB(strtod) JOB(strtol) JOB(snprintf) JOB(fscanf) JOB(getline) JOB(memmem) JOB(memchr)
  for (int i = 2; i < argc; i += 3) {
    tables[table_count] = (struct table){argv[i], argv[i + 1], argv[i + 2]};
    load(&tables[table_count++], run != run_fscanf && run != run_getline, run == run_snprintf);
  }
  static double times[10000];
  double sum = 0, begun = now();
  int passes = 0;
  while (passes < 2 || (passes < 10000 && now() - begun < 4e7)) {
    double start = now();
    sum = 0;
    for (int i = 0; i < table_count; i++) sum += run(&tables[i]);
    times[passes++] = now() - start;
  }
  qsort(times, passes, sizeof *times, ascending);
  printf("%.17g %.0f\n", sum, times[(passes - 1) / 2]);
}
