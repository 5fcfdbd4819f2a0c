export const KOTLIN = 'home/src/main/java/Sample.kt';
export const JAVA = 'home/src/main/java/Sample.java';
export const RES = 'home/src/main/res';
export const STRINGS = `${RES}/values/strings.xml`;
export const PNG = Buffer.from('89504e470d0a1a0a0000', 'hex');

export const lines = (...parts) => `${parts.join('\n')}\n`;
/** A documented class, valid in both languages. Members start on line 3. */
export const inClass = (...members) => lines('/** Doc. */', 'class Sample {', ...members, '}');
/** Entries start on line 2. */
export const strings = (...entries) => lines('<resources>', ...entries, '</resources>');
export const string = (name) => `<string name="${name}">Text</string>`;

const DOC = '/** Doc. */';
const member = (rule, path, good, bad, name) => ({
  rule,
  good: { [path]: inClass(...good) },
  bad: { [path]: inClass(...bad) },
  problem: `${path}:${2 + bad.length}  ${rule}  "${name}"`,
  language: path === KOTLIN ? 'Kotlin' : 'Java',
});
const fileName = (rule, folder, good, bad, content) => ({
  rule,
  good: { [`${RES}/${folder}/${good}`]: content },
  bad: { [`${RES}/${folder}/${bad}`]: content },
  problem: `${RES}/${folder}/${bad}:1  ${rule}  "${bad.split('.')[0]}"`,
  language: 'resources',
});

/** For each rule and language: files that pass, then files that break only that rule. */
export const ruleCases = [
  {
    rule: 'string-name',
    good: { [STRINGS]: strings(string('home_title')) },
    bad: { [STRINGS]: strings(string('home_title'), string('homepage')) },
    problem: `${STRINGS}:3  string-name  "homepage"`,
    language: 'resources',
  },
  fileName('image-name', 'drawable-hdpi', 'home_ic_back.png', 'home_back.png', PNG),
  fileName('layout-name', 'layout', 'home_main.xml', 'activity_main.xml', '<merge />\n'),
  ...[KOTLIN, JAVA].flatMap((path) => [
    member('class-name', path, [DOC, 'class Row {}'], [DOC, 'class row {}'], 'row'),
    member('class-doc', path, [DOC, 'class Row {}'], ['// Not a doc.', 'class Cell {}'], 'Cell'),
  ]),
  ...[
    [KOTLIN, 'fun', 'val', 'e: Exception'],
    [JAVA, 'void', 'int', 'Exception e'],
  ].flatMap(([path, fun, val, caught]) => [
    member('method-name', path, [DOC, `${fun} load() {}`], [DOC, `${fun} Load() {}`], 'Load'),
    member('variable-name', path, [`${val} rowCount = 1;`], [`${val} row_count = 1;`], 'row_count'),
    member('method-doc', path, [DOC, `${fun} load() {}`], ['/* No. */', `${fun} go() {}`], 'go'),
    member(
      'method-try-catch',
      path,
      [DOC, `${fun} load() { try { read(); } catch (${caught}) { log(e); } }`],
      [DOC, `${fun} save() { try { write(); } finally { close(); } }`],
      'save',
    ),
  ]),
];

const code = (situation, path, source, ...expected) => ({ situation, path, source, expected });
const kotlin = (situation, ...rest) =>
  code(situation, `home/src/main/java/${situation}.kt`, ...rest);
const java = (situation, ...rest) =>
  code(situation, `home/src/main/java/${situation}.java`, ...rest);
const resource = (situation, path, ...rest) => code(situation, `${RES}/${path}`, ...rest);

/** One file each, with the `rule name` pairs it must cause. None means no false alarm. */
export const fileCases = [
  kotlin(
    'code in Kotlin strings and comments',
    inClass('// fun Bad() {}', '/* class bad */', 'val text = """', 'class bad_too', '"""'),
  ),
  java('code in Java strings and comments', inClass('// int Bad;', 'String a = "class bad {}";')),
  kotlin(
    'composables with composable parameters',
    lines(
      DOC,
      '@Preview(showBackground = true)',
      '@Composable',
      'fun Card(title: @Composable () -> Unit, icon: (@Composable () -> Unit)? = null) {',
      '    val Bad = 1',
      '}',
    ),
    'variable-name Bad',
  ),
  kotlin('Compose constants', lines('import androidx.compose.ui.unit.dp', '', 'val Gap = 4.dp')),
  kotlin('the same constant outside Compose', lines('val Gap = 4'), 'variable-name Gap'),
  kotlin(
    'a doc comment right after the imports',
    lines('import a.B', '', DOC, 'abstract class Base : B()'),
  ),
  kotlin(
    'a doc comment right after the package',
    lines('package a', '', DOC, '// A remark.', 'enum class Kind { ONE }'),
  ),
  kotlin(
    'doc comments that the grammar loses',
    inClass(
      ...[DOC, 'abstract fun first()', '', DOC, 'abstract fun second()', ''],
      ...['override fun toString(): String {', 'return ""', '}', ''],
      ...['/**', ' * Doc.', ' */', 'enum class Kind { ONE }'],
    ),
  ),
  kotlin('a licence header', lines('/** Licence. */', 'package a', '', 'class A'), 'class-doc A'),
  kotlin(
    'classes on one line',
    lines(DOC, 'class A { companion object { const val MAX = 1; var Bad = 2 } }'),
    'variable-name Bad',
  ),
  kotlin(
    'Kotlin constants and backing properties',
    lines('const val TOP = 1', 'var MUTABLE = 1') +
      inClass('private val TAG = "a"', 'private val _state = flow()', 'val MADE = make()'),
    'variable-name MUTABLE',
    'variable-name MADE',
  ),
  java(
    'Java constants',
    inClass(
      'private static final long serialVersionUID = 1L;',
      'static final List<String> ALL_NAMES = load();',
      'private final String TAG = "a";',
      'static int MUTABLE = 1;',
      ...[DOC, 'interface Keys { String KEY = key(); }'],
    ),
    'variable-name MUTABLE',
  ),
  kotlin(
    'Kotlin parameters and locals',
    lines(
      DOC,
      'fun go(One: Int, two: Int = DEFAULT) {',
      'for (Three in all) { all.map { Four -> val (_, Five) = Four } }',
      'val `in` = 1',
      'fun local() {}',
      '}',
    ),
    ...['One', 'Three', 'Four', 'Five'].map((name) => `variable-name ${name}`),
  ),
  java(
    'Java parameters and locals',
    inClass(
      DOC,
      'void go(int One, int... Two) {',
      'for (int Three : ALL) { run(Four -> DEFAULT); }',
      'try { run(); } catch (Exception Five) {}',
      '}',
    ),
    ...['One', 'Two', 'Three', 'Four', 'Five'].map((name) => `variable-name ${name}`),
  ),
  kotlin('Kotlin overrides', inClass('override val Their_name = 1', 'override fun OnEvent() {}')),
  java(
    'Java overrides and constructors',
    inClass(
      'Sample() {}',
      '@Override public void OnEvent() {}',
      'Runnable task = new Runnable() { public void run() {} };',
    ),
  ),
  kotlin(
    'Kotlin tests',
    inClass('@Test fun `Loads a row`() {}', '@Test', 'fun load_offline_fails() {}'),
  ),
  java('Java tests', inClass('@Test(timeout = 1) public void load_offline_fails() {}')),
  code('helpers of tests', 'home/src/androidTest/Help.kt', inClass('fun `set it up`() {}')),
  kotlin('backticks elsewhere', lines(DOC, 'fun `do it`() {}'), 'method-name `do it`'),
  kotlin(
    'factory functions',
    lines(DOC, 'fun Row(): Row = RowImpl()', DOC, 'fun Make(): Row = RowImpl()'),
    'method-name Make',
  ),
  kotlin('a suppression', lines(DOC, '// ast-grep-ignore: kotlin-class-name', 'class Db_1_2')),
  code('a build script', 'home/extra.gradle.kts', lines('val Bad_Name by extra(1)')),
  code('code in an exempt module', 'app/src/A.java', lines('class A {}'), 'class-doc A'),

  resource(
    'XML comments and CDATA',
    'values/comments.xml',
    strings(
      `<!-- ${string('old')}`,
      `${string('older')} -->`,
      `<string name="home_a"><![CDATA[${string('inner')}]]></string>`,
    ),
  ),
  resource(
    'the kinds of string resource',
    'values/kinds.xml',
    strings(
      `<string translatable="false"\n  name='one'>a</string>`,
      '<plurals name="two"><item quantity="one">a</item></plurals>',
      '<item type="string" name="three" />',
      '<color name="red">#f00</color><style name="S"><item name="tint">a</item></style>',
    ),
    ...['one', 'two', 'three'].map((name) => `string-name ${name}`),
  ),
  resource(
    'names that others chose',
    'values/others.xml',
    strings(
      '<string-array name="android_wear_capabilities" />',
      '<string name="abc_done" tools:override="true">a</string>',
      '<string name="sdk_key" tools:ignore="Typos,ResourceName">a</string>',
    ),
  ),
  resource("a library's layout", 'layout/exo.xml', '<merge tools:override="true" />'),
  resource('a translation', 'values-zh-rCN/strings.xml', strings(string('title'))),
  resource('a nine-patch', 'drawable/home_bg_card.9.png', PNG),
  resource('a misnamed nine-patch', 'drawable/card.9.png', PNG, 'image-name card'),
  resource('a launcher icon', 'mipmap-hdpi/ic_launcher_round.webp', PNG),
  resource('another mipmap', 'mipmap-hdpi/logo.png', PNG, 'image-name logo'),
  resource(
    'a vector drawable',
    'drawable/arrow.xml',
    '<?xml version="1.0"?>\n<!-- <shape> -->\n<vector />',
    'image-name arrow',
  ),
  resource('a selector', 'drawable/pressed.xml', '<selector><vector /></selector>'),
  code('a Java resource', 'home/src/main/resources/drawable/logo.png', PNG),
  code('an exempt module', 'app/src/main/res/layout/main.xml', '<merge />'),
  code('a module_ prefix', 'module_cart/src/main/res/layout/cart_list.xml', '<merge />'),
  code('a dashed module', 'core-data/src/main/res/layout/core_data_row.xml', '<merge />'),
  code(
    'a nested module',
    'feature/search/src/main/res/values/strings.xml',
    strings(string('search_a'), string('feature_search_b'), string('feature_c')),
    'string-name feature_c',
  ),
];
