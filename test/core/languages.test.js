import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { finds, indexOf, marked } from './helpers.js';

describe('compounds', () => {
  for (const [lang, word, ...compounds] of [
    ['de', 'Kuchen', 'Apfelkuchen', 'Geburtstagskuchens', 'Kuchengabel'],
    ['de', 'Tür', 'Haustür', 'Kellertüren'],
    ['nl', 'fiets', 'bakfiets', 'damesfietsen'],
    ['sv', 'lampa', 'skrivbordslampa'],
    ['da', 'skole', 'folkeskolen'],
    ['nb', 'kort', 'bibliotekkort'],
    ['fi', 'kirja', 'puhelinkirja'],
    ['hu', 'asztal', 'íróasztalok'],
  ]) {
    const titles = [word, ...compounds];
    finds(`${word} in ${lang}`, [...titles, 'zzz'], { [word]: [...titles.keys()] }, { lang });
  }
  finds(
    'in the middle',
    ['Dampf', 'Schiff', 'Fahrt', 'Dampfschifffahrt'],
    { schiff: [1, 3] },
    { lang: 'de' },
  );
  finds(
    'not by a chance ending',
    ['Rand', 'Strand', 'Ende', 'Legende'],
    { rand: [0], ende: [2] },
    { lang: 'de' },
  );
  finds('not in English', ['Board', 'Keyboard'], { board: [0] });

  test('the word itself comes first, and one that the site writes apart is found', async () => {
    const titles = ['Der Apfelkuchen', 'Der Kuchen', 'Ein Verlauf der Farben', 'Die Farbe'];
    const { order, search } = await indexOf(titles, { lang: 'de' });
    assert.deepEqual(await order('kuchen'), [1, 0]);
    const { hits, relaxed } = await search('Farbenverlauf');
    assert.deepEqual([hits.map(({ title }) => title), relaxed], [[titles[2]], true]);
  });
});

describe('spellings', () => {
  finds(
    'umlauts as two letters, either way',
    ['Steuerprüfung', 'Herr Mueller', 'Pot', 'Poet', 'Bären'],
    { steuerpruefung: [0], steuerprue: [0], Müller: [1], poet: [3], baer: [4] },
    { lang: 'de' },
  );
  finds('å as aa', ['Århus'], { aarhus: [0] }, { lang: 'da' });
  for (const [lang, query, ...titles] of [
    ['fr', "d'usine", 'L’usine', 'Une usine'],
    ['it', 'dell’acqua', "L'acqua", 'Acqua fresca'],
    ['ca', "l'illa", 'Una illa', "Platges d'illa"],
  ]) {
    finds(`elision in ${lang}`, [...titles, 'zzz'], { [query]: [0, 1] }, { lang });
  }
  finds('kana of either kind', ['ネコの写真', 'ねこ', 'ねご'], { ねこ: [0, 1], ネコ: [0, 1] });
  finds('Arabic and Persian letters', ['كتاب علي', 'کتاب علی', 'مدرسة'], {
    کتاب: [0, 1],
    علي: [0, 1],
    مدرسه: [2],
  });
  finds('digits of any script', ['عام ٢٠٢٤', 'वर्ष २०२४', 'ปี๒๐๒๔นี้', 'Year 2024', '2 0 2 4'], {
    2024: [0, 1, 2, 3],
    '٢٠٢٤': [0, 1, 2, 3],
  });
  finds(
    'Hindi',
    ['ज़रूरी कम्बल', 'चाँद', 'संबंध'],
    { जरूरी: [0], कंबल: [0], चांद: [1], सम्बन्ध: [2] },
    { lang: 'hi' },
  );
  finds(
    'Hebrew prefixes, in the page or in the query',
    ['מחשב', 'המחשב', 'ובמחשבים', 'חשב'],
    { מחשב: [0, 1, 2], למחשב: [0, 1, 2] },
    { lang: 'he' },
  );

  test('typed accents rank first, and untyped ones do not matter', async () => {
    const words = ['ma', 'má', 'mà', 'mã'];
    const { order, found, top } = await indexOf(
      words.map((word) => ({ title: 'Từ', content: word })),
      { lang: 'vi' },
    );
    for (const at of [1, 2, 3]) assert.equal((await order(words[at].normalize('NFD')))[0], at);
    assert.deepEqual([await found('ma'), await found('má')], Array(2).fill([0, 1, 2, 3]));
    assert.deepEqual(marked((await top('mà')).snippet), ['mà']);
    assert.equal((await (await indexOf(['Resume', 'Résumé'])).order('résumé'))[0], 1);
  });
});

describe('word forms', () => {
  for (const [lang, ...forms] of [
    ['pl', 'okno', 'okna', 'oknami'],
    ['pl', 'obrazek', 'obrazka', 'obrazków'],
    ['cs', 'město', 'města', 'městech'],
    ['cs', 'stránka', 'stránky', 'stránkách'],
    ['sk', 'súbor', 'súboru', 'súboroch'],
    ['sl', 'miza', 'mize', 'mizami'],
    ['hr', 'knjiga', 'knjige', 'knjigama'],
    ['lv', 'māja', 'mājas', 'mājām'],
    ['et', 'raamat', 'raamatud', 'raamatutele'],
    ['ca', 'imatge', 'imatges'],
    ['fa', 'کتاب', 'کتاب‌ها'],
    ['bn', 'মানুষ', 'মানুষের', 'মানুষকে'],
    // No stemmer at all.
    ['is', 'hestur', 'hestar', 'hestum'],
  ]) {
    const all = [...forms.keys()];
    finds(
      `${forms[0]} in ${lang}`,
      [...forms, 'zzz'],
      Object.fromEntries(forms.map((form) => [form, all])),
      { lang },
    );
  }
  finds(
    'but not every word that starts alike',
    ['Formeln', 'Formular'],
    { formeln: [0] },
    { lang: 'de' },
  );
  finds('nor a short one', ['Nacht', 'nach Hause'], { Nacht: [0] }, { lang: 'de' });
  finds(
    'without the Arabic article',
    ['مدرسة', 'بيت'],
    { والمدرسة: [0], للبيت: [1] },
    { lang: 'ar' },
  );
  finds('with or without a Hindi glide', ['गई', 'लिये'], { गयी: [0], लिए: [1] }, { lang: 'hi' });

  test('a word that only resembles others is still corrected', async () => {
    const { search } = await indexOf(['Tabellen', 'Tabelle', 'Bild'], { lang: 'de' });
    assert.equal((await search('Tabelel')).correction.query, 'tabelle');
    assert.equal((await search('Tabell')).correction, undefined);
  });
});

describe('Chinese, Japanese and Korean', () => {
  test('a query is cut into words, and the page that has them together comes first', async () => {
    for (const [query, ...titles] of [
      ['插入表格', '表格可以插入到文档', '如何插入表格', '删除表格'],
      ['画像挿入', '挿入した画像', '画像挿入の手順', '画像の削除'],
    ]) {
      const { order, search } = await indexOf(titles);
      assert.deepEqual([await order(query), (await search(query)).relaxed], [[1, 0], false]);
    }
  });
  finds(
    'a particle',
    ['사진 편집', '책 소개', '문서'],
    { 사진을: [0], '사진에서는 편집하기': [0], 책을: [1] },
    { lang: 'ko' },
  );
  for (const [title, keys] of [
    ['회원 가입', 'ㅎ 호 회 횡 회우 회워 회원'],
    ['닭고기', 'ㄷ 다 달 닭 닭ㄱ 닭고 닭곡 닭고기'],
    ['물건', 'ㅁ 무 물 묽 물거 물건'],
    ['학교 생활', '학교 학굘 학교르 학교를 학굔 학교느 학굥 학교에 학교엣 학교에서'],
  ]) {
    const expected = Object.fromEntries(keys.split(' ').map((typed) => [typed, [0]]));
    finds(`every key of ${title}`, [title, '안내'], expected, { lang: 'ko' });
  }
  finds('no page drops out on the way to a particle', ['문서 열기', '문서를 저장'], {
    문설: [0, 1],
    문서르: [0, 1],
  });
  finds(
    'katakana with one slip',
    ['アンチエイリアス', 'ハイパーリンクの挿入', 'フォントの追加', 'パリの天気'],
    { アンエイリアス: [0], アンチエリイアス: [0], ハイパリンク: [1], フォトの追加: [2] },
    { lang: 'ja' },
  );
  finds('a particle alone is not close', ['猫を飼う', '東京都の天気予報', '犬の散歩'], {
    天気を調べる: [1],
  });
});

describe('symbols, and words apart or together', () => {
  finds('operators', ['The ?. operator', 'Use `=>` here', 'Why??', 'a && b', '(->)'], {
    '?.': [0],
    '=>': [1],
    '??': [],
    '&&': [3],
    '->': [4],
    '"&&"': [3],
  });
  finds('pictographs, with or without their selector', ['Sunny ☀️', 'Sun ☀', '🖥️ setup'], {
    '☀️': [0, 1],
    '🖥': [2],
  });
  finds('a symbol beside words is not required', ['Salt and pepper', 'R & D'], {
    'salt & pepper': [0],
  });
  finds('either way', ['The check box', 'A checkbox', 'Check the box', 'Checkboxes'], {
    checkbox: [0, 1, 3],
    'check box': [0, 1, 2, 3],
  });
  finds('in any form, and while it is typed', ['Check boxes', 'Dark mode', 'The empty theme'], {
    checkbox: [0],
    darkmo: [1],
  });
  finds('a second word is not an ending', ['Book of Eli', 'Jungle Book', 'Books'], {
    'book eli': [0],
  });
  finds('but not after an article', ['Run away', 'A way out'], { 'a way': [1] });

  test('a symbol is highlighted, and not the word after it', async () => {
    const { top } = await indexOf([{ title: 'Made with ❤️', content: 'Write a ?? b' }]);
    assert.deepEqual(marked((await top('❤️')).titleParts), ['❤️']);
    assert.deepEqual(marked((await top('??')).snippet), ['??']);
  });

  finds(
    'an operator that the site has as typed is text',
    [
      'Run java -Xms2g',
      'Run push --force',
      'A NOT NULL column',
      'A null column, not red',
      'CREATE OR REPLACE',
      'create',
    ],
    {
      '-Xms': [0],
      'run -xms': [0],
      'run -force': [0],
      'NOT NULL': [2, 3],
      'column NOT red': [2],
      'CREATE OR REPLACE': [4],
      'replace OR create': [4, 5],
      'create OR replace': [4, 5],
    },
  );
  finds(
    "a flag's name that is also an everyday word",
    ['Network basics', 'Network on Windows', 'Windows', 'Run tool a b -windows', 'Windows again'],
    { 'network -windows': [0], 'tool -windows': [3] },
  );
});
