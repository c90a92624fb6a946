/** The web implementation of the AdMob plugins. A banner is an empty view. */
import { ContentView } from '@nativescript/core';
import { lowerCased, named } from '../../_shared/enums.ts';
import { admob } from '../../_shared/firebase/ignored.ts';
import { ignoredObject } from '../../_shared/ignored.ts';
import { firebase } from '../firebase-core/index.ts';

export const AdEventType = named(
  'CLOSED FAILED_TO_LOAD_EVENT FAILED_TO_SHOW_FULL_SCREEN_CONTENT IMPRESSION LOADED OPENED CLICKED',
);
export const RewardedAdEventType = lowerCased('LOADED EARNED_REWARD');
export const MaxAdContentRating = named('G PG T MA');

export const Admob = ignoredObject('AdMob', { getInstance: (): object => admob });
export const InterstitialAd = { createForAdRequest: (): object => ignoredObject('AdMob', { loaded: false }) };

export class BannerAd extends ContentView {
  load = admob.load;
}

export class BannerAdSize {
  static createAnchoredAdaptiveBanner = (): BannerAdSize => new BannerAdSize();
  static createInLineAdaptiveBanner = (): BannerAdSize => new BannerAdSize();
}

// nativescript-admob's.
export const {
  AD_SIZE,
  createBanner,
  hideBanner,
  createInterstitial,
  preloadInterstitial,
  showInterstitial,
} = admob;

export { Admob as MobileAds, InterstitialAd as RewardedAd, InterstitialAd as RewardedInterstitialAd };

Object.assign(firebase(), { admob: () => admob });
