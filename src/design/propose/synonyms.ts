/**
 * Each group has words that forms and apps use for the same thing, with the likeliest first. They
 * are compared by their `stem`, so width, spaces, ご and お, and a closing 名 make no difference.
 */
const GROUPS = {
  customer:
    '顧客名 得意先名 取引先名 お客様名 客先名 請求先 宛先 宛名 会社名 貴社名 社名 法人名 企業名 発注先 仕入先 納入業者 納品先 customer client billto company',
  contact:
    '先方担当者 顧客担当者 得意先担当者 取引先担当者 お客様担当者 宛先担当者 仕入先担当者 発注先担当者 請求先担当者 納品先担当者 attn contact',
  person: '担当者 担当 営業担当 自社担当者 弊社担当 salesperson salesrep',
  author: '申請者 起案者 報告者 記入者 作成者 氏名 名前 社員名 従業員名 applicant author name',
  department: '部署 所属 所属部署 部門 起案部署 申請部署 department',
  postcode: '郵便番号 〒 zip postcode postalcode',
  address: '住所 所在地 現住所 address',
  phone: '電話番号 電話 tel 連絡先 自宅電話 phone',
  mobile: '携帯番号 携帯電話 携帯電話番号 携帯 mobile',
  fax: 'fax fax番号 ファックス',
  mail: 'メールアドレス メール e-mail email mail',
  subject: '件名 案件名 表題 タイトル 題名 工事名 物件名 subject project title',
  date: '発行日 日付 作成日 記入日 date issuedate',
  submitted: '申請日 提出日 届出日',
  recorder: '記録者 書記 議事録作成者',
  status: '状況 進捗 状態 進捗状況 対応状況',
  deadline: '期限 期日 締切 締切日 期限日',
  carrier: '配送業者 運送会社 配送会社 運送業者',
  account: '勘定科目 科目 費目 経費科目 予算科目',
  received: '領収日 入金日 受領日',
  number: '番号 伝票番号 管理番号 文書番号 書類番号 number',
  due: '支払期限 支払期日 振込期限 振込期日 入金期限 入金期日 支払予定日 duedate paymentdue',
  terms: '支払条件 取引条件 決済条件 terms paymentterms',
  delivery:
    '納期 納入期限 納入期日 納品予定日 希望納期 納入予定日 納入希望日 希望納品日 deliverydate',
  deliveryPlace: '納品場所 納入場所 受渡場所 届け先 納品先住所 配送先 送付先 shipto',
  validity: '有効期限 見積有効期限 有効期間 validuntil',
  bank: '振込先 振込口座 口座 bank',
  notes: '備考 特記事項 メモ 連絡事項 通信欄 コメント 摘要 notes remarks comments',
  subtotal: '小計 税抜金額 税抜合計 合計(税抜) 税抜合計金額 本体価格 subtotal',
  tax: '消費税 消費税額 消費税等 税額 税 tax vat',
  total:
    '合計金額 合計 税込合計 合計(税込) 税込金額 税込合計金額 総合計 総額 請求金額 請求額 見積金額 発注金額 注文金額 total amountdue',
  item: '品名 商品名 品目 製品名 名称 項目 内容 摘要 作業内容 item description product',
  itemCode: '商品コード 品番 型番 型式 商品番号 品目コード 製品コード コード itemcode sku',
  specification: '仕様 規格 寸法',
  quantity: '数量 個数 数 員数 出荷数 発注数 納品数 qty quantity',
  unit: '単位 unit',
  price: '単価 価格 unitprice price',
  amount: '金額 価額 小計 行合計 計 運賃 料金 amount linetotal',
  discount: '値引 値引き 値引額 割引 割引額 出精値引 discount',
  proviso: '但し書き 但書 但し 但',
  transport: '交通手段 交通機関 利用交通機関 移動手段',
  taxRate: '税率 消費税率 taxrate',
  day: '日付 月日 取引日 利用日 開催日 実施日 date',
  place: '場所 現場 現場名 作業場所 工事場所 location site',
  reason: '理由 事由 申請理由 目的 用件 用途 reason purpose',
  photo: '写真 画像 photo picture',
} as const;

/** These parts of longer names mean the same as each other: 注文日 is 発注日, and 宿泊料 is 宿泊費. */
export const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=\p{sc=Han})[御ご](?=請求|入金|買上|担当|注文|見積|住所)/u, ''],
  [/^(?:今回|今月)/, '当月'],
  [/^(?:前回|先月)/, '前月'],
  [/(?<=..)数量$/, '数'],
  [/(?<=者)氏名$/, ''],
  [/注文/, '発注'],
  [/従業員|職員/, '社員'],
  [/起案/, '申請'],
  [/出席/, '参加'],
  [/(?:種類|種別|分類)$/, '区分'],
  [/^(?:貴社|客先|お客様|得意先|取引先)(?=..)/, '顧客'],
  [/施工/, '工事'],
  [/納入/, '納品'],
  [/領収証/, '領収書'],
  [/(?<=期限|予定|希望)日$/, ''],
  [/時刻$/, '時間'],
  [/(?<=..)(?:金額|料金|[金料費代])$/, '額'],
  [/(?<=[\p{sc=Han}\p{sc=Katakana}ー])の(?=\p{sc=Han})|(?<=..)等$/gu, ''],
];

export type Meaning = keyof typeof GROUPS;

export const SYNONYMS = Object.entries(GROUPS).map(([meaning, words]) => ({
  meaning: meaning as Meaning,
  words: words.split(' '),
}));
