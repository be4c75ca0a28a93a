// Loaded before the plugin's own script, which an old browser may not even parse. So this is
// written in ES5, and is not built. The versions are those of scripts/browsers/oldest.js.
(function () {
  'use strict';

  var WORDS = {
    ja:
      'このブラウザーは古いため、Sashikomi（帳票出力）を使えません。帳票の自動作成や初期値の入力も行われません。' +
      'Chrome・Edge 111以降、Firefox 121以降、Safari 16.4以降に更新してください。' +
      'iPhoneとiPadでは、iOS・iPadOSを16.4以降に更新してください。',
    en:
      'This browser is too old for Sashikomi (reports), so automatic reports and initial values will not work either. ' +
      'Please update to Chrome or Edge 111, Firefox 121, Safari 16.4, or later. ' +
      'On an iPhone or iPad, update iOS or iPadOS to 16.4 or later.',
  };
  var ID = 'sashikomi-old-browser';

  /** Each test is for a feature that came with the oldest supported version of one browser. */
  function isSupported() {
    try {
      return (
        new RegExp('(?<=a)b').test('ab') && // Safari
        CSS.supports('color', 'color-mix(in srgb, red, blue)') && // Chrome and Edge
        CSS.supports('selector(:has(a))') // Firefox
      );
    } catch (error) {
      return false;
    }
  }

  function showIn(place) {
    if (!place || document.getElementById(ID)) return;
    var notice = document.createElement('div');
    notice.id = ID;
    notice.className = 'sashikomi sashikomi-notice sashikomi-warning';
    notice.setAttribute('role', 'alert');
    notice.textContent = WORDS[kintone.getLoginUser().language === 'ja' ? 'ja' : 'en'];
    place.appendChild(notice);
  }

  function showOn(screens, findPlace) {
    screens.forEach(function (screen) {
      kintone.events.on(screen + '.show', function (event) {
        showIn(findPlace());
        return event;
      });
    });
  }

  function showInSettings() {
    showIn(document.getElementById('sashikomi-settings'));
  }

  if (isSupported()) return;
  window.sashikomiBrowserIsTooOld = true;

  showInSettings();
  document.addEventListener('DOMContentLoaded', showInSettings);
  if (!kintone.events) return;
  showOn(['app.record.index'], function () {
    return kintone.app.getHeaderSpaceElement();
  });
  showOn(['app.record.detail', 'app.record.create', 'app.record.edit'], function () {
    return kintone.app.record.getHeaderMenuSpaceElement();
  });
  showOn(
    ['index', 'detail', 'create', 'edit'].map(function (screen) {
      return 'mobile.app.record.' + screen;
    }),
    function () {
      return kintone.mobile.app.getHeaderSpaceElement();
    }
  );
})();
