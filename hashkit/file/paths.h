/* Files by name: mapping one, and replacing one so that a crash leaves the old or the new. A call that
 * succeeds leaves errno as it was. */
#ifndef HKI_FILE_PATHS_H
#define HKI_FILE_PATHS_H

#include "../hash/random.h"
#include "../system/read_ahead.h"
#include "save.h"
#ifdef _WIN32
#include "../system/windows_files.h"
#else
#include "../system/posix_files.h"
#endif

/* A whole file, to be read only. An empty one has no bytes. */
typedef struct {
    const void *bytes;
    size_t length;
} hk_file_mapping;

HKI_INLINE hk_file_status hki_map_whole(hk_file_mapping *mapping, FILE *stream)
{
    const int64_t length = stream != NULL ? hki_length_of(stream) : -1;
    if (length < 0)
        return errno == EOVERFLOW ? HK_FILE_TOO_LARGE : HK_FILE_IO;
    if (length > (int64_t)HKI_MAX_BYTES)
        return HK_FILE_TOO_LARGE;
    if (length == 0)
        return HK_FILE_OK;
    mapping->bytes = hki_map_stream(stream, (size_t)length);
    if (mapping->bytes == NULL)
        return HK_FILE_IO;
    mapping->length = (size_t)length;
    hki_note_mapped_file();
    return HK_FILE_OK;
}

HKI_INLINE hk_file_status hk_file_map(hk_file_mapping *mapping, const char *path)
{
    const int saved_errno = errno;
    mapping->bytes = NULL;
    mapping->length = 0;
    FILE *const stream = hki_open_to_map(path);
    const hk_file_status status = hki_map_whole(mapping, stream);
    const int cause = errno;
    if (stream != NULL)
        (void)fclose(stream);
    errno = status == HK_FILE_OK ? saved_errno : cause;
    return status;
}

HKI_INLINE void hk_file_unmap(hk_file_mapping *mapping)
{
    if (mapping->bytes != NULL)
        hki_unmap_stream(mapping->bytes, mapping->length);
    mapping->bytes = NULL;
    mapping->length = 0;
}

/* Writes and flushes. */
typedef hk_file_status (*hki_writer)(const void *contents, FILE *stream);

/* Closes the stream, and renames the draft once all of it is on the disk. */
HKI_INLINE hk_file_status hki_complete_draft(const hki_draft *draft, hki_writer writer, const void *contents)
{
    hk_file_status status = writer(contents, draft->stream);
    if (status == HK_FILE_OK && !hki_sync_stream(draft->stream))
        status = HK_FILE_IO;
    const int cause = errno;
    const bool is_closed = fclose(draft->stream) == 0;
    if (status == HK_FILE_OK)
        return is_closed && hki_draft_rename(draft) ? HK_FILE_OK : HK_FILE_IO;
    errno = cause;
    return status;
}

HKI_INLINE hk_file_status hki_replace_file(const char *path, hki_writer writer, const void *contents)
{
    const int saved_errno = errno;
    /* Not a table's seed, which a forked process would repeat. */
    hk_random random = hk_random_start(0);
    const uint64_t bits = hk_random_next(&random);
    char name[sizeof "hashkit-0123456789abcdef.tmp"];
    (void)snprintf(name, sizeof name, "hashkit-%08x%08x.tmp", (unsigned)(bits >> 32),
                   (unsigned)(bits & UINT32_MAX));

    hki_draft draft;
    const bool is_started = hki_draft_start(&draft, path, name);
    hk_file_status status = is_started        ? hki_complete_draft(&draft, writer, contents)
                            : errno == ENOMEM ? HK_FILE_NO_MEMORY
                                              : HK_FILE_IO;
    const bool is_in_place = status == HK_FILE_OK;
    if (is_in_place && !hki_draft_settle(&draft))
        status = HK_FILE_IO;
    const int cause = errno;
    hki_draft_end(&draft, is_started && !is_in_place);
    errno = status == HK_FILE_OK ? saved_errno : cause;
    return status;
}

HKI_INLINE hk_file_status hki_write_source(const void *source, FILE *stream)
{
    return hki_save((const hki_source *)source, stream);
}

HKI_INLINE hk_file_status hki_write_bytes(const void *contents, FILE *stream)
{
    const hk_str bytes = *(const hk_str *)contents;
    const bool is_written = bytes.length == 0 || fwrite(bytes.data, 1, bytes.length, stream) == bytes.length;
    return is_written && fflush(stream) == 0 ? HK_FILE_OK : HK_FILE_IO;
}

HKI_INLINE hk_file_status hk_file_replace(const char *path, const void *bytes, size_t length)
{
    const hk_str contents = {(const char *)bytes, length};
    return hki_replace_file(path, hki_write_bytes, &contents);
}

#endif
