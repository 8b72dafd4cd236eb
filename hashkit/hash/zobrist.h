/* Zobrist hashing (1970): the XOR of a random code for each piece on its square. XOR undoes itself, so a
 * move updates the hash in constant time. */
#ifndef HKI_ZOBRIST_H
#define HKI_ZOBRIST_H

#include "random.h"
#include "../core/status.h"

/* Pieces are numbered from 1; 0 is an empty square. */
typedef struct {
    const uint64_t *codes; /* that of a piece on a square is codes[square * pieces + piece - 1] */
    size_t squares, pieces;
} hk_zobrist;

/* Fills `codes`, the caller's array of squares * pieces words, which must outlive the result. */
HKI_INLINE hk_zobrist hk_zobrist_start(uint64_t *codes, size_t squares, size_t pieces, hk_random *source)
{
    const hk_zobrist zobrist = {codes, squares, pieces};
    hki_random_fill(source, codes, squares * pieces);
    return zobrist;
}

/* A square or piece out of range counts as empty. */
HKI_HOT_PUBLIC uint64_t hki_zobrist_code(const hk_zobrist *zobrist, size_t square, size_t piece)
{
    const bool exists = square < zobrist->squares && piece - 1 < zobrist->pieces;
    return exists ? zobrist->codes[square * zobrist->pieces + piece - 1] : 0;
}

/* The hash of a whole board, which has the piece of each square. */
HKI_INLINE uint64_t hk_zobrist_board(const hk_zobrist *zobrist, const uint8_t *board)
{
    uint64_t hash = 0;
    for (size_t square = 0; square < zobrist->squares; square++)
        hash ^= hki_zobrist_code(zobrist, square, board[square]);
    return hash;
}

/* The hash after one square has changed. */
HKI_INLINE uint64_t hk_zobrist_update(const hk_zobrist *zobrist, uint64_t hash, size_t square,
                                      uint8_t old_piece, uint8_t new_piece)
{
    return hash ^ hki_zobrist_code(zobrist, square, old_piece) ^ hki_zobrist_code(zobrist, square, new_piece);
}

#endif
