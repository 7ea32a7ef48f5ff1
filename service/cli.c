#include "service/cli.h"

#include "jamb.h"
#include "service/cli_input.h"
#include "service/cli_output.h"

#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SHARED_HELP                                                                                          \
    "      --threads N    threads to use (default: one for each core)\n"                                     \
    "  -h, --help         show this help\n"                                                                  \
    "\n"                                                                                                     \
    "FILE is plain IFC, gzip or ifcZIP; - is standard input.\n"                                              \
    "Exit codes: 0 done, whatever the findings; 1 not IFC, or broken; 2 wrong usage;\n"                      \
    "3 a file could not be read or written; 4 past a limit, or out of memory.\n"

enum { MAX_THREADS = 1024 };

typedef struct {
    const char *ending;
    JambFormat format;
} FileKind;

typedef struct {
    const char *name, *help, *endings_in_words;
    FileKind kinds[4]; /* The first is also for standard output; the last is empty. */
    bool makes_meshes;
} Command;

static const Command report = {
    .name = "report",
    .help = "Usage: jamb report FILE [-o OUT] [--threads N]\n"
            "\n"
            "Classify and measure the openings, windows, doors and hosts of an IFC model.\n"
            "\n"
            "  -o, --output OUT   OUT.json: the report (default: to standard output)\n"
            "                     OUT.csv: the opening schedule\n"
            "                     OUT.bcf: the errors and warnings, as BCF 2.1\n" SHARED_HELP,
    .endings_in_words = ".json, .csv or .bcf",
    .kinds = {{".json", JAMB_REPORT_JSON}, {".csv", JAMB_SCHEDULE_CSV}, {".bcf", JAMB_FINDINGS_BCF}},
};

static const Command mesh = {
    .name = "mesh",
    .help = "Usage: jamb mesh FILE -o OUT [--scope openings|all] [--threads N]\n"
            "\n"
            "Write the meshes of an IFC model, with its hosts cut.\n"
            "\n"
            "  -o, --output OUT   OUT.glb: binary glTF\n"
            "                     OUT.json: JSON meshes; - sends them to standard output\n"
            "      --scope SCOPE  openings: openings, hosts, windows and doors (default)\n"
            "                     all: every other physical element too\n" SHARED_HELP,
    .endings_in_words = ".glb or .json",
    .kinds = {{".json", JAMB_MESHES_JSON}, {".glb", JAMB_MESHES_GLB}},
    .makes_meshes = true,
};

typedef struct {
    const Command *command;
    const char *input, *output; /* NULL for the standard streams. */
    JambFormat format;
    JambOptions options;
    bool wants_help;
} Request;

CliStatus cli_fail(CliStatus status, const char *format, ...)
{
    char message[2 * PATH_MAX];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    /* Text from a file must not steer the terminal. */
    for (char *at = message; *at; at++)
        if ((unsigned char)*at < ' ')
            *at = '?';
    fprintf(stderr, "jamb: %s\n", message);
    return status;
}

CliStatus cli_print(const char *text)
{
    if (fputs(text, stdout) == EOF || fflush(stdout) == EOF)
        return cli_fail(CLI_FILE_ERROR, "cannot write standard output: %s", strerror(errno));
    return CLI_OK;
}

static CliStatus misuse(const Request *request, const char *problem, const char *argument)
{
    return cli_fail(CLI_USAGE, "%s%s (see 'jamb %s --help')", problem, argument, request->command->name);
}

static CliStatus set_threads(Request *request, const char *text)
{
    char *end;
    long threads = strtol(text, &end, 10);
    if (*end || threads < 1 || threads > MAX_THREADS)
        return cli_fail(CLI_USAGE, "--threads takes a number from 1 to %d, not '%s'", MAX_THREADS, text);
    request->options.threads = (unsigned)threads;
    return CLI_OK;
}

static CliStatus set_scope(Request *request, const char *text)
{
    if (!request->command->makes_meshes)
        return misuse(request, "a report has no ", "--scope");
    bool all = strcmp(text, "all") == 0;
    if (!all && strcmp(text, "openings") != 0)
        return cli_fail(CLI_USAGE, "--scope is openings or all, not '%s'", text);
    request->options.scope = all ? JAMB_SCOPE_ALL : JAMB_SCOPE_OPENINGS;
    return CLI_OK;
}

static CliStatus set_output(Request *request, const char *path)
{
    if (!path && request->command->makes_meshes)
        return misuse(request, "the output is missing: ", "add -o OUT.glb or -o OUT.json");
    request->format = request->command->kinds[0].format;
    if (!path || strcmp(path, "-") == 0)
        return CLI_OK;
    request->output = path;
    const char *ending = strrchr(path, '.');
    for (const FileKind *kind = request->command->kinds; ending && kind->ending; kind++) {
        if (strcasecmp(ending, kind->ending) == 0) {
            request->format = kind->format;
            return CLI_OK;
        }
    }
    return cli_fail(CLI_USAGE, "the output must end in %s, and '%s' does not",
                    request->command->endings_in_words, path);
}

static CliStatus add_input(Request *request, const char *path)
{
    if (request->input)
        return misuse(request, "only one FILE is taken, but here is another: ", path);
    request->input = path;
    return CLI_OK;
}

static CliStatus take_option(Request *request, int option, const char *argument)
{
    switch (option) {
    case 1:
        return add_input(request, optarg);
    case 's':
        return set_scope(request, optarg);
    case 't':
        return set_threads(request, optarg);
    case ':':
        return misuse(request, "a value is missing after ", argument);
    default:
        return misuse(request, "unknown option ", argument);
    }
}

static CliStatus parse(Request *request, int argc, char **argv)
{
    static const struct option options[] = {
        {"output", required_argument, NULL, 'o'},
        {"scope", required_argument, NULL, 's'},
        {"threads", required_argument, NULL, 't'},
        {"help", no_argument, NULL, 'h'},
        {0},
    };
    const char *output = NULL;
    CliStatus status = CLI_OK;
    /* The "-" makes getopt_long give the arguments in order, FILE as option 1. */
    for (int at = optind, option; !status && (option = getopt_long(argc, argv, "-:o:h", options, NULL)) != -1;
         at = optind) {
        request->wants_help = option == 'h';
        if (request->wants_help)
            return CLI_OK;
        if (option == 'o')
            output = optarg;
        else
            status = take_option(request, option, argv[at]);
    }
    while (!status && optind < argc)
        status = add_input(request, argv[optind++]);
    if (status)
        return status;
    if (!request->input)
        return misuse(request, "FILE is missing", "");
    if (strcmp(request->input, "-") == 0)
        request->input = NULL;
    else
        request->options.name = basename(request->input);
    return set_output(request, output);
}

static const char *input_name(const Request *request)
{
    return request->input ? request->input : "standard input";
}

static bool would_overwrite(const Request *request, const CliInput *input)
{
    struct stat output;
    int unknown = request->output ? stat(request->output, &output) : fstat(STDOUT_FILENO, &output);
    return !unknown && S_ISREG(output.st_mode) && output.st_dev == input->file.st_dev &&
           output.st_ino == input->file.st_ino;
}

static CliStatus refuse(const Request *request, const JambError *error)
{
    bool too_large = error->status == JAMB_LIMIT || error->status == JAMB_OUT_OF_MEMORY;
    CliStatus status = too_large ? CLI_LIMIT : CLI_BAD_MODEL;
    if (error->line)
        return cli_fail(status, "%s:%" PRIu64 ": %s", input_name(request), error->line, error->message);
    return cli_fail(status, "%s: %s", input_name(request), error->message);
}

static CliStatus save(const Request *request, const JambModel *model)
{
    const char *name = request->output ? request->output : "standard output";
    CliOutput output;
    JambStatus status = JAMB_WRITE_FAILED;
    if (cli_output_open(&output, request->output)) {
        status = jamb_write(model, request->format, cli_output_sink(&output));
        if (cli_output_close(&output, status == JAMB_OK))
            return CLI_OK;
    }
    if (status == JAMB_LIMIT)
        return cli_fail(CLI_LIMIT, "cannot write %s: the model is too large for this format", name);
    if (status == JAMB_OUT_OF_MEMORY)
        return cli_fail(CLI_LIMIT, "cannot write %s: out of memory", name);
    return cli_fail(CLI_FILE_ERROR, "cannot write %s: %s", name, strerror(output.error));
}

static CliStatus convert(const Request *request, const CliInput *input)
{
    if (would_overwrite(request, input))
        return cli_fail(CLI_USAGE, "the output would overwrite the input, %s", input_name(request));
    JambError error;
    JambModel *model = jamb_analyze(input->bytes, input->size, &request->options, &error);
    if (!model)
        return refuse(request, &error);
    CliStatus status = save(request, model);
    /* The process is about to end, which frees memory faster. Only a leak checker minds. */
#ifdef __SANITIZE_ADDRESS__
    jamb_free(model);
#endif
    return status;
}

static CliStatus run(const Command *command, int argc, char **argv)
{
    Request request = {.command = command,
                       .options.scope = command->makes_meshes ? JAMB_SCOPE_OPENINGS : JAMB_SCOPE_REPORT};
    CliStatus status = parse(&request, argc, argv);
    if (status)
        return status;
    if (request.wants_help)
        return cli_print(command->help);
    CliInput input;
    if (!cli_input_open(&input, request.input))
        return cli_fail(errno == ENOMEM ? CLI_LIMIT : CLI_FILE_ERROR, "cannot read %s: %s",
                        input_name(&request), strerror(errno));
    status = convert(&request, &input);
    cli_input_close(&input);
    return status;
}

int report_command(int argc, char **argv)
{
    return run(&report, argc, argv);
}

int mesh_command(int argc, char **argv)
{
    return run(&mesh, argc, argv);
}
