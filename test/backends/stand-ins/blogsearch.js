import initSqlite from '@sqlite.org/sqlite-wasm';

const { oo1, capi } = await initSqlite();

export function databaseFile(build) {
  const database = new oo1.DB();
  build(database);
  const bytes = capi.sqlite3_js_db_export(database);
  database.close();
  return bytes;
}

/** A file as blogsearch's crawler writes it. A slim one indexes the body without storing it. */
export const blogsearchFile = (posts, { slim = false } = {}) =>
  databaseFile((database) => {
    database.exec(`
      CREATE TABLE blogsearch_ext_content (rowid INTEGER PRIMARY KEY, title, body, url, tags);
      CREATE VIRTUAL TABLE blogsearch USING fts5(title, body, url UNINDEXED, tags,
        tokenize = 'porter unicode61 remove_diacritics 1',
        content=blogsearch_ext_content, content_rowid=rowid)`);
    const insert = (table, ...bind) =>
      database.exec(`INSERT INTO ${table} (rowid, title, body, url, tags) VALUES (?,?,?,?,?)`, {
        bind,
      });
    posts.forEach(({ title, content, url, tags = [] }, id) => {
      insert('blogsearch_ext_content', id, title, slim ? '' : content, url, tags.join());
      insert('blogsearch', id, title, content, url, tags.join());
    });
  });
